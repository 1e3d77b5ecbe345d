import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { TASK, withKeys } from '../examples.ts'
import check from './date-order.ts'

const { lint } = tester(check)
const dated = (updated) => withKeys(TASK, `created: 2026-03-02\nupdated: ${updated}`)

test('names both days', async () => {
  expect(await lint(dated('"2026-03-01"'))).toEqual([
    `${TASK}:3 updated is 2026-03-01, which is before created, 2026-03-02; correct one of them`,
  ])
})

test.each(['2026-03-02', '2026-02-30', ''])('passes %j', async (updated) => {
  expect(await lint(dated(updated))).toEqual([])
})
