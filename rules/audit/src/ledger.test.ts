import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './ledger.ts'
import { ledger, LEDGER } from './examples.ts'

const { lint } = tester(check)
const SOUND = ledger({})[LEDGER]

test.each([
  [{ verdict: 'poor' }, 'verdict is not a known key'],
  [{ category: 'style' }, 'category is "style"; it must be naming, type-annotations'],
  [{ path: 7 }, 'path is "7"; it must be text'],
  [{ reviewedAt: '2026-03-01T08:00:00+01:00' }, 'it must be a time in UTC'],
  [{ reviewedAt: '2026-02-30T08:00:00Z' }, 'it must be a date and time'],
  [{ blob: 'a'.repeat(41) }, '40 or 64 hex digits'],
  [{ blob: undefined, reviewedAt: undefined }, 'the record lacks reviewedAt and blob'],
])('reports %j once', async (record, message) => {
  expect(await lint(ledger(record))).toEqual([expect.stringContaining(message)])
})

test('a malformed line is one finding, and the rest are still checked', async () => {
  const lines = ['{"path":', '', '[1]', `${'['.repeat(300)}${']'.repeat(300)}`, SOUND + SOUND]
  expect(await lint({ [LEDGER]: lines.join('\n') })).toEqual([
    expect.stringContaining(':1 this is not valid JSON'),
    `${LEDGER}:3 the line is no JSON object; delete it`,
    expect.stringContaining(':4 this nests JSON more than 200 deep'),
    `${LEDGER}:5 "fares.ts" has more than one record for naming; keep the latest`,
    `${LEDGER}:6 "fares.ts" has more than one record for naming; keep the latest`,
  ])
})

test('passes a file in several of the configured categories, long ids and fractions', async () => {
  const files = ledger({ category: 'style', blob: 'a'.repeat(64) }, { reviewedAt: '2026-03-01T08:00:00.25Z' })
  expect(await lint(files, { config: { settings: { audit: { categories: ['style', 'naming'] } } } })).toEqual(
    [],
  )
})
