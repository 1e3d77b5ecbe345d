import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { runLogWith } from './run-log.ts'
import check from './runlog-end-commit.ts'

const { lint } = tester(check)

test.each([
  ['', 'empty'],
  ['5d6e7f8 (rebased)', '"5d6e7f8 (rebased)"'],
])('reports %j', async (value, found) => {
  expect(await lint(runLogWith(`### Run 1\n- end_commit: ${value}`))).toEqual([
    expect.stringContaining(`:4 in "Run 1", end_commit is ${found};`),
  ])
})

test.each(['- agent: a', '- end_commit: PENDING\n  on a second line', '- end_commit: a\n- end_commit: b c'])(
  'passes %j',
  async (fields) => {
    expect(await lint(runLogWith(`### Run 1\n${fields}`))).toEqual([])
  },
)
