import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { finding, review } from './examples.ts'
import check from './review.ts'

const { lint } = tester(check)
const approving = (fields, ...findings) =>
  review(1, 'APPROVE', { approve_reason: 'Sound', findings, ...fields })
const CRITICAL = finding(1, 'code_quality', 'critical')

test.each([
  ['a blank reason', approving({ approve_reason: ' ', reject_reason: 'Slow' }), [/gives no approve_reason/]],
  [
    'a bare rejection',
    review(1, 'REJECT', { reject_reason: null }),
    [/rejects without a finding/, /gives no reject_reason/],
  ],
  ['a sound rejection', review(1, 'REJECT', { reject_reason: 'Slow', findings: [CRITICAL] }), []],
  ['a critical finding', approving({}, CRITICAL), [/although the finding "FND-001" is critical/]],
  ['a false flag', approving({ security_passed: false }), [/although security_passed is false/]],
  ['a forbidden approval', approving({ security_passed: false }, finding(1, 'security', 'critical')), []],
  ['one that may be forbidden', approving({}, finding(1, 'safety', 'critical')), []],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
