import { defineCheck, listOf, type Entry, type Repository } from '@agency-lint/engine/rules'
import { findings, items } from './examples.ts'
import { ACTIVE, BUCKET, FINDING, ITEM, live, nameOf, targetsOf } from './records.ts'

export default defineCheck({
  code: 'POOL.BUCKET',
  name: 'work-pool/bucket',
  tier: 'strict',
  docs: {
    summary: 'A bucket and its findings name each other.',
    details:
      'Only an item of type `issue-bucket` lists findings, and an active one lists at least one. ' +
      'A finding that is `in-bucket` has a `bucket-ref`, and that item lists it. Archived records are left alone.',
    example: {
      given: items('1 | issue-bucket | Rounding | planned | - | F001'),
      failing: findings('F001 | Half cents | P1 | correctness | in-bucket | - | -'),
      passing: findings('F001 | Half cents | P1 | correctness | in-bucket | 1 | -'),
    },
  },
  each: ({ repo }) => [...live(repo, ITEM), ...live(repo, FINDING)],
  *judge(entry, { repo }) {
    const fault = entry.kind.name === ITEM ? itemFault(entry) : findingFault(entry, repo)
    if (fault) yield { message: `${nameOf(entry)} ${fault}`, at: entry.span, subject: nameOf(entry) }
  },
})

function itemFault(item: Entry): string | undefined {
  if (!item.knows('type')) return undefined
  const listed = item.values('findings')
  if (!item.meets(BUCKET))
    return listed.length > 0
      ? `lists ${listOf(listed)}, but is no bucket; make it an issue-bucket, or empty its findings`
      : undefined
  return listed.length === 0 && item.meets(ACTIVE)
    ? 'is an active bucket, but lists no findings; list them'
    : undefined
}

function findingFault(finding: Entry, repo: Repository): string | undefined {
  if (finding.state !== 'in-bucket') return undefined
  if (!finding.value('bucket-ref'))
    return 'is in-bucket, but has no bucket-ref; give the workId of its bucket'
  const [bucket] = targetsOf(finding, 'bucket-ref', repo)
  return bucket?.knows('findings') &&
    finding.id !== undefined &&
    !bucket.values('findings').includes(finding.id)
    ? `names ${nameOf(bucket)} as its bucket, which does not list it; add it to that item's findings`
    : undefined
}
