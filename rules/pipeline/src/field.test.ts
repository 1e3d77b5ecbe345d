import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { stories, story, suite, testCase } from './examples.ts'
import check from './field.ts'

const { lint } = tester(check)

test.each([
  [
    'a misspelt gate',
    suite({ quality_gates: { min_unit_coverge: 1 } }),
    [/did you mean "min_unit_coverage"/],
  ],
  [
    'a field of a record',
    suite({ test_cases: [testCase(1, { owner: 'qa' })] }),
    [/test_cases\[0\].owner is not a known key/],
  ],
  ['a field of a story', stories(story(1, { points: 3 })), []],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
