import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './runlog-records.ts'

const { lint } = tester(check)
const log = (text) => ({ 'maintenance/run-log.md': text })

test('says whether the heading or the record is lacking', async () => {
  expect(await lint(log('### Run 1'))).toEqual([expect.stringContaining('has no "## Run Records" heading')])
  expect(await lint(log('### Run 1\n## Run Records\n#### Run 2\n### Runs\n```\n### Run 3\n```'))).toEqual([
    expect.stringContaining(':2 the run log has no record'),
  ])
})

test('passes no log, and a record below a later heading', async () => {
  expect(await lint({})).toEqual([])
  expect(await lint(log('## Run Records\n## March\n### Run 1'))).toEqual([])
})
