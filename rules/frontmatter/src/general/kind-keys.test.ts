import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { PROMPT, SKILL, TASK, withKeys } from '../examples.ts'
import check from './kind-keys.ts'

const { fix, lint } = tester(check)
const agency = { presets: ['agency'] }
const SCALARS = 'task_id: "001"\ntask_status: open\ntask_owner:\ntask_priority: P1'

test.each([
  [SKILL, 'tags: []', 'name and description are missing; add them'],
  [PROMPT, 'prompt_kind: general\nprompt_framework:', 'prompt_target_agent is missing; add it'],
  [
    'research/gpt/wind/result.md',
    'research_phase: open\nresearch_executes_prompt:',
    'research_friction_level is missing; add it',
  ],
])('lists what %s lacks, without the core keys', async (path, yaml, message) => {
  expect(await lint(withKeys(path, yaml), agency)).toEqual([`${path} ${message}`])
})

test('a research output that says it is a spec needs no research keys', async () => {
  expect(await lint(withKeys('research/tides/output/SPEC.md', 'type: spec'), agency)).toEqual([])
})

test("the repository's ontology replaces the keys of a kind", async () => {
  const ontology = {
    'maintenance/schemas/header-ontology.json': '{ "types": { "skill": { "required_keys": ["licence"] } } }',
  }
  expect(await lint({ ...ontology, ...withKeys(SKILL, 'tags: []') }, agency)).toEqual([
    `${SKILL} licence is missing; add it`,
  ])
})

test('adds the lists of a task in order, but none that is only misspelt', async () => {
  const before = `${SCALARS}\ntask_spawns_reserch: [tides]`
  expect(await fix(withKeys(TASK, before), agency)).toEqual(
    withKeys(TASK, `${before}\ntask_uses_prompts: []\ntask_spawns_prompts: []\ntask_affects_paths: []`),
  )
})
