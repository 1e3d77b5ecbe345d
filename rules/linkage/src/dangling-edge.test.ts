import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './dangling-edge.ts'

const { lint } = tester(check)
const scene = {
  config: { kinds: { rfc: { files: '*.md', id: 'name', edges: { requires: { to: 'rfc' } } } } },
}
const asking = { 'a.md': '---\nname: fares\nrequires: [berts]\n---\n' }

test('names the key, the value and the likely target', async () => {
  expect(await lint({ ...asking, 'b.md': '---\nname: berths\n---\n' }, scene)).toEqual([
    'a.md:3 requires names "berts", but there is no such rfc; did you mean "berths"?',
  ])
})

test('is silent while an unreadable document might be the target', async () => {
  expect(await lint({ ...asking, 'b.md': '---\nname: berts\n' }, scene)).toEqual([])
})
