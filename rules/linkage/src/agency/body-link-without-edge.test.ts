import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { frontmatter } from '../examples.ts'
import check from './body-link-without-edge.ts'

const { lint, findings } = tester(check)
const [TASK, PROMPT, RESEARCH] = ['tasks/001-t/task.md', 'prompts/p/prompt.md', 'research/r/readme.md']
const KEYS = {
  [TASK]: ['task_uses_prompts: []', 'task_spawns_prompts: []', 'task_spawns_research: []'],
  [RESEARCH]: ['research_executes_prompt: ""'],
  'tasks/002-u/task.md': [],
  'research/gpt/g/result.md': ['research_executes_prompt: ""'],
  'skills/s/SKILL.md': [],
}
const file = (path, body = '', ...lines) => ({
  [path]: `${frontmatter(...(KEYS[path] ?? []), ...lines)}${body}\n`,
})
const all = Object.assign({}, ...[PROMPT, ...Object.keys(KEYS)].map((path) => file(path)))
const link = (from, to, ...lines) => ({ ...all, ...file(from, `[a](/${to})`, ...lines) })

test.each([
  [TASK, PROMPT, 'p', 'if this task runs it, add "p" to task_uses_prompts, and if'],
  [TASK, 'research/r/gone.md#x', 'r', 'if this task spawned it, add "r" to task_spawns_research$'],
  [PROMPT, 'tasks/001-t/?x', 't', `add "p" to task_uses_prompts in ${TASK}`],
  [PROMPT, RESEARCH, 'r', 'add "r" to prompt_spawned_from_research$'],
  [RESEARCH, PROMPT, 'p', 'add "p" to research_executes_prompt$'],
  ['prompts/p/readme.md', RESEARCH, 'r', `prompt_spawned_from_research in ${PROMPT}$`],
])('reports %s to %s', async (from, to, name, advice) => {
  expect(await lint(link(from, to))).toEqual([
    expect.stringMatching(`^${from}:\\d body-link-without-frontmatter:${name}: .*${advice}`),
  ])
})

test("does not tell a task to use another task's prompt", async () => {
  const [finding] = await lint({ ...link(TASK, PROMPT), ...file(PROMPT, '', 'prompt_relates_to_task: u') })
  expect(finding).toMatch(/if this task spawned it, add "p" to task_spawns_prompts$/)
})

test('reports a pair once, on the main document', async () => {
  const body = '[a][x] [b][x]\n\n[x]: ../../prompts/p/'
  const found = await findings({ ...all, ...file(TASK, body), ...file('tasks/001-t/readme.md', body) })
  expect(found.map(({ path }) => path)).toEqual([TASK])
})

test('takes another key that is filled, or a key of another kind, for no edge', async () => {
  expect(
    await lint(link(TASK, PROMPT, 'task_uses_prompts: [q]', 'research_executes_prompt: p')),
  ).toHaveLength(1)
})

test.each([
  ['one kind', link(TASK, 'tasks/002-u')],
  ['research to a task', link(RESEARCH, TASK)],
  ['a skill', link('skills/s/SKILL.md', PROMPT)],
  ['a provider as the target', link(TASK, 'research/gpt/g')],
  ['a provider as the source', link('research/gpt/g/result.md', PROMPT)],
  ['notes', link('tasks/001-t/notes.md', PROMPT)],
  ['an image and a definition', { ...all, ...file(TASK, `![a](/${PROMPT})\n\n[b]: /${PROMPT}`) }],
  ['an edge', link(TASK, PROMPT, 'task_spawns_prompts: [p]')],
  ['an edge back', { ...link(TASK, PROMPT), ...file(PROMPT, '', 'prompt_relates_to_task: "001"') }],
  [
    'research that another task spawns',
    { ...link(TASK, RESEARCH), ...file('tasks/002-u/task.md', '', 'task_spawns_research: [r]') },
  ],
  ['a filled one-value key', link(PROMPT, TASK, 'prompt_relates_to_task: u')],
  ['a key of unknown value', link(TASK, PROMPT, 'task_uses_prompts: { p: 1 }')],
  ['an unreadable target', { ...link(TASK, RESEARCH), 'research/r/output/SPEC.md': '' }],
  ['a target without its document', { ...link(TASK, 'prompts/q'), 'prompts/q/brief.md': '' }],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
