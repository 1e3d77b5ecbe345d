import { defineCheck } from '@agency-lint/engine/rules'
import { frontmatterExample, TASK } from '../examples.ts'
import { flatEntries } from '../flat.ts'

export default defineCheck({
  code: 'FM.DATE-ORDER',
  name: 'frontmatter/date-order',
  tier: 'advisory',
  docs: {
    summary: '`updated` is not earlier than `created`.',
    details: 'One of the two is then wrong, and the checks for stale work go by them.',
    example: frontmatterExample(
      TASK,
      'created: 2026-03-02\nupdated: 2025-03-04',
      'created: 2026-03-02\nupdated: 2026-03-04',
    ),
  },
  each: flatEntries,
  *judge(entry) {
    const [created, updated] = [entry.value('created'), entry.value('updated')]
    if (created === undefined || updated === undefined || updated >= created) return
    yield {
      message: `updated is ${updated}, which is before created, ${created}; correct one of them`,
      at: entry.at('updated'),
      subject: 'updated',
    }
  },
})
