import { defineCheck, listMissingKeys } from '@agency-lint/engine/rules'
import { rfcExample } from '../examples.ts'

export default defineCheck({
  code: 'F.3.2',
  name: 'frontmatter/kind-keys',
  tier: 'strict',
  docs: {
    summary: 'A document has every key that its kind requires.',
    details:
      'They are the `required` keys of the schema of its kind. In the `agency` preset they are those beyond the core keys, ' +
      'such as `task_owner`, `prompt_kind`, `research_phase` and the `name` of a skill. One finding lists all that are missing.',
    fix: 'Adds the four lists that a task must have, empty. No other value is made up.',
    example: rfcExample(
      'title: Fares',
      'title: Fares\nstatus: draft',
      '    schema: { required: [title, status] }\n',
    ),
  },
  claims: [{ faults: ['required'] }],
  judge: listMissingKeys,
})
