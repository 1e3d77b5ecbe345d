import { expect, test } from 'vitest'
import { Reader } from '../files/reader.ts'
import { memorySnapshot } from '../files/snapshot.ts'
import { rowsOf } from '../markdown/tables.ts'
import { openRepository } from '../open.ts'
import { revisionsOf } from './revisions.ts'

const kind = {
  name: 'berth',
  files: '*.md',
  id: 'id',
  read: rowsOf({ knownBy: ['id'], id: { key: 'id', pattern: /^\d+$/ } }),
}
const table = (...rows) => `| id | note |\n|-|-|\n${rows.map((row) => `| ${row} |\n`).join('')}`

const listings = [
  { name: 'berths', always: true, load: async () => ({ checks: [], declare: () => ({ kinds: [kind] }) }) },
]

async function followed(base, files, ...otherParents) {
  const [snapshot, ...parents] = [files, base, ...otherParents].map(memorySnapshot)
  const repo = await openRepository({ snapshot, parents, listings, reader: new Reader(), variables: {} })
  return revisionsOf(kind.name, repo).map(({ before, after }) => `${before.id} ${after?.path ?? 'gone'}`)
}

test('a row is followed by its id into any file, even one that a merge takes from the other parent', async () => {
  const base = { 'a.md': table('1 | a', '2 | b', '3 | c') }
  const merged = { 'b.md': table('2 | y') }
  expect(await followed(base, { 'a.md': table('1 | x'), ...merged }, { ...base, ...merged })).toEqual([
    '1 a.md',
    '2 b.md',
    '3 gone',
  ])
})

test.each([
  ['a copy in another file', table('1 | a'), { 'a.md': table('1 | b'), 'b.md': table('1 | a') }, ['1 a.md']],
  ['a copy in its own file', table('1 | a'), { 'a.md': table('1 | b', '1 | a') }, []],
  ['the repair of a shared id', table('1 | a', '1 | b'), { 'a.md': table('1 | a', '2 | b') }, []],
  ['a row that lost its id', table('1 | a'), { 'a.md': table(' | a') }, []],
  ['a row that never had one', table('1 | a', ' | b'), { 'a.md': table(' | b') }, ['1 gone']],
  ['a move to an unreadable file', table('1 | a'), { 'a.md': table(), 'b.md': '\0' }, []],
  ['a row that became malformed', table('1 | a'), { 'a.md': table('1 | a | b') }, []],
  ['a malformed row that was fixed', table('1 | a | b'), { 'a.md': table('1 | a') }, []],
  ['a malformed row that is gone', table('1 | a | b'), { 'a.md': table() }, ['1 gone']],
])('%s', async (_, before, files, expected) => {
  expect(await followed({ 'a.md': before }, files)).toEqual(expected)
})
