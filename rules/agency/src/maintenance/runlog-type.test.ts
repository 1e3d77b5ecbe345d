import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { runLogWith } from './run-log.ts'
import check from './runlog-type.ts'

const { lint } = tester(check)
const log = runLogWith('### Run 1\n- routine_type: weekly\n### Run 2\n- routine_type: bootstrap\n### Run 3')

test('reports an unknown type only', async () => {
  expect(await lint(log)).toEqual([
    expect.stringContaining(':4 in "Run 1", routine_type is "weekly"; use bootstrap,'),
  ])
})

test('the types can be configured', async () => {
  expect(await lint(log, { config: { rules: { 'RUNLOG.TYPE': { types: ['weekly'] } } } })).toEqual([
    expect.stringContaining('routine_type is "bootstrap"; use weekly'),
  ])
})
