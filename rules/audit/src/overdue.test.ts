import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './overdue.ts'
import { FARES, ledger, LEDGER } from './examples.ts'

const { lint } = tester(check)
const scene = (categories = ['naming']) => ({
  config: { settings: { audit: { maxAgeDays: 4, categories } } },
})

test('is one finding for each category, even without a ledger', async () => {
  const files = { 'a.ts': '', 'b.py': '', 'c.js': '', 'd.tsx': '', 'e.txt': '', 'f.mjs': '' }
  expect(await lint(files)).toEqual([])
  expect(await lint(files, scene(['naming', 'style']))).toEqual(
    ['naming', 'style'].map(
      (name) =>
        `${LEDGER} 5 files have had no ${name} review within 4 days (a.ts, b.py, c.js and 2 more); see agency-lint audit next`,
    ),
  )
})

test.each([
  ['one day too old', { ...FARES, ...ledger({ reviewedAt: '2026-02-28T23:59:59Z' }) }, 1],
  ['just young enough', { ...FARES, ...ledger({ reviewedAt: '2026-03-01T00:00:00Z' }) }, 0],
  ['passed on', { 'a.ts': FARES['fares.ts'], ...ledger({}) }, 0],
  ['of an unknown time', { ...FARES, ...ledger({ reviewedAt: '2020-01-01' }) }, 0],
  ['perhaps on an unreadable line', { ...FARES, [LEDGER]: '{\n' }, 0],
])('a review that is %s', async (_, files, count) => {
  expect(await lint(files, scene())).toHaveLength(count)
})
