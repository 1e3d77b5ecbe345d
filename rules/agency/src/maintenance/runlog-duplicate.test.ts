import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { runLogWith } from './run-log.ts'
import check from './runlog-duplicate.ts'

const { lint } = tester(check)

test('reports a record once, at the first repeat', async () => {
  expect(await lint(runLogWith('### Run 1\n- agent: a\n- notes: b\n- agent: c\n- notes: d'))).toEqual([
    expect.stringContaining(':6 in "Run 1", agent occurs again'),
  ])
})

test('passes other fields, and other records', async () => {
  expect(await lint(runLogWith('### Run 1\n- agent: a\n- see: b\n- see: c\n### Run 2\n- agent: a'))).toEqual(
    [],
  )
})
