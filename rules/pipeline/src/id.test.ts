import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { finding, phase, report, review, spec, stories, story, suite, testCase } from './examples.ts'
import check from './id.ts'

const { lint } = tester(check)
const twice = (pattern) => [pattern, pattern]
const FOUND = finding(1, 'security', 'low')

test.each([
  ['stories', stories(story(1), story(1, { title: 7 })), twice(/story_id "US-001" is also used/)],
  ['tests', suite({ test_cases: [testCase(1), testCase(1)] }), twice(/test_id/)],
  ['ADRs', spec({ adrs: [{ adr_id: 'ADR-001' }, { adr_id: 'ADR-001' }] }), twice(/adr_id/)],
  ['names of phases', spec({ implementation_phases: [phase(1, 'A'), phase(2, 'A')] }), twice(/name "A"/)],
  [
    'blockers',
    report('partial', { blockers: [{ blocker_id: 'b' }, { blocker_id: 'b' }] }),
    twice(/blocker_id/),
  ],
  [
    'reviews',
    { ...review(1, 'REJECT'), ...review(2, 'REJECT', { review_id: 'CR-001' }) },
    twice(/review_id/),
  ],
  ['findings of a review', review(1, 'REJECT', { findings: [FOUND, FOUND] }), twice(/finding_id/)],
  [
    'findings of two reviews',
    { ...review(1, 'REJECT', { findings: [FOUND] }), ...review(2, 'REJECT', { findings: [FOUND] }) },
    [],
  ],
  ['two runs', { ...stories(story(1)), 'pipeline/b/stories.json': JSON.stringify([story(1)]) }, []],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
