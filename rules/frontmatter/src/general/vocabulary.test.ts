import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { ONTOLOGY_FILE } from '../agency/ontology-file.ts'
import { PROMPT, SKILL, TASK, withKeys } from '../examples.ts'
import check from './vocabulary.ts'

const { lint } = tester(check)
const agency = { presets: ['agency'] }

test.each([
  [TASK, 'task_status: Done', /task_status is "Done"; it must be open, in_progress/],
  [PROMPT, 'prompt_kind: question', /prompt_kind is "question"/],
  ['research/tides/readme.md', 'research_friction_level: 2', /research_friction_level is "2"/],
  [SKILL, 'skill_target_agents: [jules, hal]', /skill_target_agents\[1\] is "hal"/],
  [SKILL, 'skill_target_agents: hal', /"hal"/],
])('%s with %j', async (path, yaml, message) => {
  expect(await lint(withKeys(path, yaml), agency)).toEqual([expect.stringMatching(message)])
})

test.each([
  [TASK, 'task_status:\ntask_priority: P9\nstatus: someday'],
  [TASK, 'task_status: [done]\nprompt_kind: question'],
  [PROMPT, 'prompt_kind: REPLACE\nprompt_framework: Socratic'],
  [SKILL, 'skill_target_agents: [[hal]]'],
])('leaves %s with %j to other checks', async (path, yaml) => {
  expect(await lint(withKeys(path, yaml), agency)).toEqual([])
})

test('an empty vocabulary in the ontology file leaves the built-in one', async () => {
  const ontology = { [ONTOLOGY_FILE]: '{ "status_values": [], "task_status_values": [] }' }
  expect(await lint({ ...ontology, ...withKeys(TASK, 'status: active\ntask_status: Done') }, agency)).toEqual(
    [expect.stringMatching(/must be open, in_progress/)],
  )
})
