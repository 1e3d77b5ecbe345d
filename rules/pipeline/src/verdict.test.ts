import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { finding, review } from './examples.ts'
import check from './verdict.ts'

const { lint } = tester(check)
const approving = (category, severity, length = 1) =>
  review(1, 'APPROVE', { findings: Array.from({ length }, (_, index) => finding(index, category, severity)) })

test.each([
  [
    'critical in performance',
    approving('performance', 'critical'),
    [/:3 .* the critical performance finding "FND-000"/],
  ],
  ['critical in another category', approving('code_quality', 'critical'), []],
  ['three high findings', approving('security', 'high', 3), []],
  ['four', approving('code_quality', 'high', 4), [/despite 4 high findings/]],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
