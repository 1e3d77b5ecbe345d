import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './research-level-matches-log.ts'

const { lint } = tester(check)
const readme = (level) => `---\ntype: index\nresearch_friction_level: ${level}\n---\n`
const workspace = (level, log) => ({
  'research/tides/readme.md': readme(level),
  'research/tides/reflection/friction-log.md': log,
})

test('names both levels, at the key', async () => {
  expect(await lint(workspace('FL3', 'FL0'))).toEqual([
    'research/tides/readme.md:3 research_friction_level is FL3, but reflection/friction-log.md declares FL0; correct the one that is wrong',
  ])
})

test.each([
  ['equal levels', workspace('FL1', 'FL1')],
  ['a log that only mentions a level', workspace('FL0', 'About FL1.')],
  ['a key that holds no level', workspace('high', 'FL1')],
  ['a workspace without a readme', { 'research/tides/reflection/friction-log.md': 'FL1' }],
  ['a task', { 'tasks/001-a/readme.md': readme('FL0'), 'tasks/001-a/friction-log.md': 'FL1' }],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
