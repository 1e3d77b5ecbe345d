import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { finding, report, review, spec, suite, testCase } from './examples.ts'
import check from './count.ts'

const { lint } = tester(check)
const CASES = [testCase(1, { priority: 'critical', owner: 'qa' }), testCase(2)]
const REVIEWS = {
  ...review(1, 'REJECT'),
  ...review(2, 'APPROVE', { findings: [finding(1, 'security', 'low')] }),
}

test.each([
  [
    'tests',
    suite({ test_cases: CASES, total_cases: 1, critical_cases: 2 }),
    [/total_cases is 1, .* is 2/, /critical_cases is 2, .* is 1/],
  ],
  ['ADRs', spec({ total_adrs: 1 }), [/total_adrs is 1, .* is 0/]],
  [
    'reviews',
    { ...REVIEWS, ...report('partial', { total_retries: 2, total_findings: 0 }) },
    [/total_retries .* is 1/, /total_findings .* is 1/],
  ],
  ['no review', report('partial', { total_findings: 1 }), [/total_findings .* is 0/]],
  ['no counts, or those of another file', { ...REVIEWS, ...report('partial', { total_adrs: 1 }) }, []],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
