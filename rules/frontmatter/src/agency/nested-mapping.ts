import { defineCheck } from '@agency-lint/engine/rules'
import { frontmatterExample, TASK } from '../examples.ts'
import { flatEntries, tooDeepIn, unknownFields } from '../flat.ts'

export default defineCheck({
  code: 'FM.NESTED',
  name: 'frontmatter/nested-mapping',
  tier: 'advisory',
  docs: {
    summary: 'A key of your own has a single value or a list, not a mapping.',
    details:
      'A tool that reads frontmatter line by line takes the inner keys for those of the document. The `metadata` of a skill is exempt.',
    example: frontmatterExample(TASK, 'review:\n  status: pending', 'review_status: pending'),
  },
  each: flatEntries,
  *judge(entry) {
    for (const field of unknownFields(entry)) {
      const { key, value } = field
      if (
        value.type !== 'mapping' ||
        entry.kind.schema?.flat?.except.includes(key) ||
        tooDeepIn(entry, field)
      )
        continue
      yield {
        message: `${key} holds a mapping; write flat keys such as ${key}_${value.fields[0]?.key ?? 'name'} instead`,
        at: field,
        subject: key,
      }
    }
  },
})
