import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { runLogWith } from './run-log.ts'
import check from './runlog-hash.ts'

const { lint } = tester(check)
const log = (value) => runLogWith(`### Run 1\n- end_commit: ${value}\n### Run 2\n- end_commit: PENDING`)

test.each(['PENDING', '5d6e7f', 'a'.repeat(65)])('reports %s, but not in the last record', async (value) => {
  expect(await lint(log(value))).toEqual([expect.stringContaining(`:4 in "Run 1", end_commit is "${value}"`)])
})

test.each(['5d6e7f8', '`5D6E7F8`', 'a'.repeat(64), '', 'two words'])('passes %j', async (value) => {
  expect(await lint(log(value))).toEqual([])
})
