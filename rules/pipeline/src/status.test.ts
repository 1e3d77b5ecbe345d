import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { deployment, report, review } from './examples.ts'
import check from './status.ts'

const { lint } = tester(check)
const DONE = { ...review(1, 'APPROVE'), ...deployment({}) }
const blockers = [{ blocker_id: 'a', requires_human: true }, { blocker_id: 'b' }]

test.each([
  ['an early success', report('success'), [/no last review that approves/, /no deployment-config.json/]],
  [
    'an agent at work',
    { ...DONE, ...report('success', { agent_statuses: [{ agent_name: 'qa', completed: false }] }) },
    [/"qa" has not completed/],
  ],
  ['a success', { ...DONE, ...report('success') }, []],
  [
    'no call for a person',
    report('blocked', { blockers }),
    [/the run is blocked/, /the blocker "a" requires a person/],
  ],
  [
    'no description',
    report('blocked', { blockers, human_action_required: true }),
    [/no human_action_description/],
  ],
  [
    'a description',
    report('blocked', { human_action_required: true, human_action_description: 'Decide.' }),
    [],
  ],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
