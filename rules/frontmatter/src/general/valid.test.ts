import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { SKILL, TASK, withKeys } from '../examples.ts'
import check from './valid.ts'

const { fix, lint } = tester(check)
const agency = { presets: ['agency'] }
const SPEC = 'research/tides/output/SPEC.md'
const WORKSPACE = 'research/tides/readme.md'

test.each([
  ['', /is empty/],
  ['# Paint\n', /no frontmatter/],
  ['\n---\nstatus: active\n---\n', /blank line/],
  ['---\nstatus: someday\n', /never closed/],
  ['---\n- a\n---\n', /is a list/],
  ['---\nstatus: someday\n=======\n---\n', /neither/],
])('says once why %j cannot be read', async (text, why) => {
  expect(await lint({ [TASK]: text }, agency)).toEqual([expect.stringMatching(why)])
})

test('reports type, status and slug one by one', async () => {
  expect(await lint(withKeys(TASK, 'type: note\nstatus: deprecated\nslug: a--b'), agency)).toEqual([
    `${TASK}:2 type is "note"; it must be task`,
    `${TASK}:3 status is "deprecated"; it must be draft, active, blocked, completed or archived`,
    `${TASK}:4 slug is "a--b"; it must be kebab-case: runs of a-z and digits joined by single hyphens`,
  ])
})

test.each([
  'a: { b: { c: d } }',
  'a: [[b]]',
  'a: [{ b: c }]',
  'a:\n  - b: c\n    d: e',
  'a: { b: [[c]] }',
  'status: { a: { b: c } }',
])('%j is too deep', async (yaml) => {
  expect(await lint(withKeys(TASK, yaml), agency)).toEqual([expect.stringMatching(/nested too deep/)])
})

test.each([
  [TASK, 'type:\nstatus: ""\nslug: ~'],
  [TASK, 'type: REPLACE\nslug: REPLACE-ME'],
  [TASK, 'a:\n    status: pending\n    b: [c]\nd:\n  - e.py: new'],
  [SKILL, 'type: spec\nstatus: deprecated'],
  [SPEC, 'type: spec'],
  ['research/gpt/wind/output/SPEC.md', 'type: spec'],
  [WORKSPACE, 'type: readme'],
  ['research/tides/output/readme.md', 'type: research'],
  ['tasks/001-paint/notes.md', 'status: someday'],
  ['skills/read-tides/sample/SKILL.md', 'status: someday'],
  ['prompts/.trash/prompt.md', 'status: someday'],
  ['research/tides/workspace/.cache/readme.md', 'status: someday'],
])('passes %s with %j', async (path, yaml) => {
  expect(await lint(withKeys(path, yaml), agency)).toEqual([])
})

test("a user's own kind may nest as it likes", async () => {
  const config = { kinds: { rfc: { files: '*.md', schema: { type: 'object' } } } }
  expect(await lint(withKeys('a.md', 'a: { b: { c: d } }'), { config, ...agency })).toEqual([])
})

test.each([
  ['tasks/001-paint/readme.md', 'type: "task" # copied', 'type: "index" # copied'],
  [SPEC, 'type: note', 'type: research'],
  [WORKSPACE, 'type: note', 'type: index'],
  [WORKSPACE, 'type: note\nresearch_phase: open', 'type: research\nresearch_phase: open'],
])('gives %s the type that it implies', async (path, before, after) => {
  expect(await fix(withKeys(path, before), agency)).toEqual(withKeys(path, after))
})

test('leaves an unknown type, that of a main document, and a status', async () => {
  expect(
    await fix(
      {
        ...withKeys(TASK, 'type: note'),
        ...withKeys(SPEC, 'type: essay'),
        ...withKeys('tasks/readme.md', 'type: index\nstatus: x'),
      },
      agency,
    ),
  ).toEqual({})
})

test('a file of two kinds is unreadable once', async () => {
  const config = { kinds: { plan: { files: TASK } } }
  expect(await lint({ [TASK]: '# Paint\n' }, { config, ...agency })).toHaveLength(1)
})

test('a YAML file holds one document', async () => {
  const config = { kinds: { service: { files: '*.yaml' } } }
  expect(await lint({ 'a.yaml': 'a: 1\n---\na: 2\n' }, { config })).toEqual([
    expect.stringMatching(/^a.yaml:2 .*a second document starts here/),
  ])
})
