import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { configured, review, RUN, stories, story, suite, testCase } from './examples.ts'
import check from './schema.ts'

const { lint } = tester(check)

test.each([
  ['a broken file', { [`${RUN}/test-suite.json`]: '{\n,' }, [/:2 this is not valid JSON/]],
  [
    'each faulty record',
    stories(story(1, { title: 7 }), 'x', story(2)),
    [/:4 \[0\].title is "7"/, /:13 \[1\] is "x"/],
  ],
  ['an id of four digits', stories(story(10)), [/must be an id such as US-001/]],
  ['a length in code points', suite({ test_cases: [testCase(1, { title: '⛴🚢'.repeat(60) })] }), []],
  [
    'a long title',
    suite({ test_cases: [testCase(1, { title: 'x'.repeat(121) })] }),
    [/title has 121 characters/],
  ],
  ['a gate out of range', suite({ quality_gates: { max_p95_response_ms: 0 } }), [/must be above 0/]],
  ['null where it is allowed', review(1, 'APPROVE', { reject_reason: null }), []],
  ['an unknown field', suite({ owner: 'qa' }), []],
  ['other files', { [`${RUN}/reviews/notes.json`]: '{', 'pipeline/stories.json': '{' }, []],
  [
    'another folder',
    { ...configured('dir: .'), 'a/stories.json': '{}' },
    [/^a.stories.json:1 .* must be a list/],
  ],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
