import { defineCheck, listOf } from '@agency-lint/engine/rules'
import { findings, items } from './examples.ts'
import { BUCKET, ITEM, live, nameOf, targetsOf } from './records.ts'

export default defineCheck({
  code: 'POOL.BUCKET_MIX',
  name: 'work-pool/bucket-mix',
  tier: 'strict',
  docs: {
    summary: 'A live bucket does not contain both `behaviour-change` and `surgical` findings.',
    details: 'When outputs are meant to change, a narrow fix that changes them by accident goes unnoticed.',
    example: {
      given: findings(
        'F001 | Half cents | P1 | correctness | open | - | surgical',
        'F002 | Round up | P2 | feature | open | - | behaviour-change',
      ),
      failing: items('1 | issue-bucket | Rounding | draft | - | F001, F002'),
      passing: items(
        '1 | issue-bucket | Cents | draft | - | F001',
        '2 | issue-bucket | Rounding | draft | - | F002',
      ),
    },
  },
  each: ({ repo }) => live(repo, ITEM).filter((item) => item.meets(BUCKET)),
  *judge(bucket, { repo }) {
    const listed = targetsOf(bucket, 'findings', repo)
    const idsOf = (category: string): string =>
      listOf(listed.filter((finding) => finding.value('category') === category).flatMap(({ id }) => id ?? []))
    const [changes, fixes] = [idsOf('behaviour-change'), idsOf('surgical')]
    if (!changes || !fixes) return
    yield {
      message: `${nameOf(bucket)} mixes behaviour-change (${changes}) with surgical (${fixes}) findings; split it into two buckets`,
      at: bucket.span,
      subject: bucket.id,
    }
  },
})
