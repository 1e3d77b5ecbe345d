import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './orphan.ts'
import { FARES, ledger, LEDGER } from './examples.ts'

const { lint } = tester(check)
const TEXT = FARES['fares.ts']

test.each([
  ['renamed and edited', { ...ledger({}), 'a.ts': `${TEXT}\n` }],
  ['copied twice', { ...ledger({}), 'a.ts': TEXT, 'b.ts': TEXT }],
  ['renamed out of scope', { ...ledger({}), 'a.txt': TEXT }],
  ['like one with a record of its own', { ...ledger({}, { path: 'a.ts' }), 'a.ts': TEXT }],
])('reports a file that was %s', async (_, files) => {
  expect(await lint(files)).toEqual([
    `${LEDGER}:1 the naming review of "fares.ts" covers nothing, as that file is gone; delete the line`,
  ])
})

test('a file that is only out of scope passes nothing on', async () => {
  const files = { ...ledger({ path: 'a.txt' }), 'a.txt': TEXT, ...FARES }
  expect(await lint(files)).toEqual([expect.stringContaining('is not in scope')])
})

test.each([
  ['an edited file', { ...ledger({}), 'fares.ts': '' }],
  ['a rename', { ...ledger({}, { path: 'a.ts', category: 'config-docs' }), 'a.ts': TEXT }],
  ['one heir among copies', { ...ledger({}, { path: 'a.ts' }), 'a.ts': TEXT, 'b.ts': TEXT }],
  ['malformed records', ledger({ blob: 'x' }, { category: 'style' })],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
