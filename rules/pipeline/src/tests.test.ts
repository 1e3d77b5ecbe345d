import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { configured, review, suite, testCase } from './examples.ts'
import check from './tests.ts'

const { lint } = tester(check)
const TEN = suite({ test_cases: Array.from({ length: 10 }, (_, index) => testCase(index)) })
const EIGHT = 'TC-000 tc-001 test_tc_002 testTc_003 TC_004 TC-005 TC-006 TC-007'
const run = (text) => ({
  ...configured('testGlobs: ["**/*test*"]'),
  ...TEN,
  ...review(1, 'APPROVE'),
  'a.test.js': text,
})

test.each([
  ['nine of ten', run(`${EIGHT} TC-008`), []],
  [
    'eight',
    run(`${EIGHT} TC-0080 utc_009`),
    [/name 8 of 10 test ids, where 90% are needed; add TC-008 and TC-009/],
  ],
  ['a later rejection', { ...run(''), ...review(2, 'REJECT') }, []],
  ['no setting', { ...TEN, ...review(1, 'APPROVE') }, []],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
