import { defineCheck, withoutFix, type Fault } from '@agency-lint/engine/rules'
import { rfcExample } from '../examples.ts'
import { tooDeepIn } from '../flat.ts'

/** `frontmatter/valid` reports that. */
const isTooDeep = ({ entry, key = '' }: Fault): boolean =>
  entry !== undefined && tooDeepIn(entry, entry.fields.get(key)) !== undefined

export default defineCheck({
  code: 'FM.VALUE',
  name: 'frontmatter/value-shape',
  tier: 'strict',
  docs: {
    summary: 'Every value fits the schema of its kind.',
    details:
      'This covers all that a schema says, other than `required` and `enum`. In the `agency` preset no key of a kind has a mapping, ' +
      'no key for one value has a list, and these are not empty: the core keys, `task_id`, `task_status`, `task_priority`, ' +
      '`prompt_kind`, `research_phase`, `name` and `description`.',
    example: rfcExample(
      'title: [Fares, Berths]',
      'title: Fares and berths',
      '    schema:\n      properties:\n        title: { type: string }\n',
    ),
  },
  claims: [{ faults: ['empty', 'value', 'unknown-key'] }],
  judge: ({ faults }) => faults.filter((fault) => !isTooDeep(fault)).map(withoutFix),
})
