import { defineCheck, isOneEditFrom, keysOf, labelOf, quote } from '@agency-lint/engine/rules'
import { frontmatterExample, TASK } from '../examples.ts'
import { flatEntries, unknownFields } from '../flat.ts'

export default defineCheck({
  code: 'F.3.4',
  name: 'frontmatter/key-typo',
  tier: 'strict',
  docs: {
    summary: 'No key is one typo away from a key of its kind.',
    details:
      'Keys of your own are allowed, so a misspelt optional key would be ignored without a word. ' +
      'A typo adds, drops or changes one character, or swaps two neighbours.',
    example: frontmatterExample(TASK, 'task_blokced_by: []', 'task_blocked_by: []'),
  },
  each: flatEntries,
  *judge(entry) {
    for (const field of unknownFields(entry)) {
      const likely = keysOf(entry.kind.schema).find((known) => isOneEditFrom(field.key, known))
      if (likely === undefined) continue
      yield {
        message: `${quote(field.key)} is no ${labelOf(entry.kind)} key; did you mean ${quote(likely)}?`,
        at: field,
        subject: field.key,
      }
    }
  },
})
