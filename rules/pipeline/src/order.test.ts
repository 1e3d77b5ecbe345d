import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { deployment, review, spec, stories, story, suite } from './examples.ts'
import check from './order.ts'

const { lint } = tester(check)
const READY = { ...stories(story(1)), ...suite(), ...spec() }
const DEPLOYED = { ...READY, ...deployment({}) }

test.each([
  [
    'no stories',
    { ...suite(), ...spec() },
    [/technical-spec.json .* lacks stories.json/, /test-suite.json .* lacks stories.json/],
  ],
  ['a review first', review(1, 'REJECT'), [/lacks test-suite.json and technical-spec.json/]],
  ['no review', DEPLOYED, [/deployment-config.json .* lacks a last review that approves/]],
  [
    'a late rejection',
    { ...DEPLOYED, ...review(1, 'APPROVE'), ...review(2, 'REJECT') },
    [/deployment-config.json/],
  ],
  ['a late approval', { ...DEPLOYED, ...review(1, 'REJECT'), ...review(2, 'APPROVE') }, []],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
