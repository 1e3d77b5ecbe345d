import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './edge-maturity.ts'

const { lint } = tester(check)
const rfc = {
  path: '{id}.md',
  id: 'id',
  edges: { needs: { to: 'rfc', atLeast: true }, see: { to: 'rfc' } },
  lifecycle: { key: 'status', order: [['draft', 'stale'], 'review', 'final'] },
}
const found = (own, other, key = 'needs') =>
  lint(
    { 'a.md': `---\nstatus: ${own}\n${key}: b\n---\n`, 'b.md': `---\nstatus: ${other}\n---\n` },
    { config: { kinds: { rfc } } },
  )

test('says which states would do', async () => {
  expect(await found('review', 'stale')).toEqual([
    'a.md:3 needs names b.md, which is stale; while this is review, that must be review or final',
  ])
})

test.each([
  ['stale', 'draft'],
  ['draft', 'final'],
  ['final', 'withdrawn'],
  ['withdrawn', 'draft'],
  ['final', 'draft', 'see'],
])('passes %s to %s', async (own, other, key = 'needs') => {
  expect(await found(own, other, key)).toEqual([])
})
