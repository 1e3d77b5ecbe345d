import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './transition.ts'

const { lint } = tester(check)
const transitions = { draft: ['review'], review: ['draft', 'final'], final: ['retired'] }
const config = { kinds: { rfc: { files: '*.md', id: 'number', lifecycle: { key: 'status', transitions } } } }
const rfc = (status) => `---\nnumber: 1\nstatus: ${status}\n---\n`
const move = (from, to) => lint({ 'a.md': rfc(to) }, { config, base: { 'a.md': rfc(from) } })

test('says where the state may move', async () => {
  expect(await move('final', 'draft')).toEqual([
    'a.md:3 status moved from final to draft; from final it may move to retired',
  ])
  expect(await move('retired', 'final')).toEqual([
    'a.md:3 status moved from retired to final; retired is final',
  ])
})

test.each([
  ['review', 'draft'],
  ['draft', 'retired'],
  ['fnal', 'draft'],
])('passes %s to %s', async (from, to) => {
  expect(await move(from, to)).toEqual([])
})

test('follows a document that is renamed as well', async () => {
  expect(
    await lint({ 'a.md': null, 'b.md': rfc('draft') }, { config, base: { 'a.md': rfc('final') } }),
  ).toHaveLength(1)
})
