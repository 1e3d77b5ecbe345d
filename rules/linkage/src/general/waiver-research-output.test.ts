import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { waiverFile } from './waiver-file.ts'
import check from './waiver-research-output.ts'

const { lint } = tester(check)

test.each([
  ['research/*/output/*', '-', 1],
  ['research/*', '-', 0],
  ['docs/a/output/*', '-', 0],
  ['research/*/output/*', '2020-01-01', 0],
  ['research/*/output/*', 'soon', 0],
])('%s until %s has %i findings', async (glob, expiry, count) => {
  expect(await lint(waiverFile(glob, '*', 'why', expiry))).toHaveLength(count)
})
