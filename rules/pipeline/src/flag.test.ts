import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { finding, review } from './examples.ts'
import check from './flag.ts'

const { lint } = tester(check)
const flagged = (performance_passed, category, severity) =>
  review(1, 'REJECT', { performance_passed, findings: [finding(1, category, severity)] })

test.each([
  [
    'true despite a finding',
    flagged(true, 'performance', 'critical'),
    [/:7 performance_passed is true despite/],
  ],
  ['false for a medium one', flagged(false, 'performance', 'medium'), [/:7 performance_passed is false/]],
  ['false for another category', flagged(false, 'code_quality', 'high'), [/performance_passed is false/]],
  ['false for an unknown severity', flagged(false, 'performance', 'grave'), []],
  ['false for an unknown category', flagged(false, 'speed', 'high'), []],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
