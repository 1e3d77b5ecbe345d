import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { stories, story, suite, testCase } from './examples.ts'
import check from './story.ts'

const { lint } = tester(check)
const testing = (ids, story_coverage) =>
  suite({ story_coverage, test_cases: ids.map((story_id, index) => testCase(index, { story_id })) })
const ONE = stories(story(1))
const BOTH = ['US-001', 'US-002']

test.each([
  [
    'an unknown story',
    { ...ONE, ...testing(BOTH, BOTH) },
    [/story_id names "US-002", but there is no such story/],
  ],
  [
    'a story without a test',
    { ...stories(story(1), story(2)), ...suite() },
    [/:6 the story "US-002" has no test/],
  ],
  ['too much coverage', { ...ONE, ...testing(['US-001'], BOTH) }, [/:5 story_coverage lists "US-002"/]],
  ['too little coverage', { ...ONE, ...testing(['US-001'], []) }, [/:3 story_coverage lacks "US-001"/]],
  ['no stories yet', testing(BOTH, []), []],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
