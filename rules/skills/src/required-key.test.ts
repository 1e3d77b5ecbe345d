import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './required-key.ts'
import { DESCRIPTION, NAME, skill, skillText } from './examples.ts'

const { lint, findings } = tester(check)

test.each([
  [[NAME], ' description is missing'],
  [[NAME, 'description: " "'], ':3 description is blank'],
  [[NAME, 'description: [a]'], ':3 description is a list, not text'],
  [[NAME, 'description: 12'], ':3 description is the number 12, not text'],
  [[DESCRIPTION], ' name is missing'],
  [['name: true', DESCRIPTION], ':2 name is the boolean true, not text'],
])('reports %j', async (lines, message) => {
  expect(await lint(skill(lines))).toEqual([expect.stringContaining(`SKILL.md${message}; give `)])
})

test('reads a number as a name', async () => {
  expect(await lint(skill(['name: 2048', DESCRIPTION]))).toEqual([])
})

test.each([
  ['.', 0],
  ['skills/count-seats', 0],
  ['other', 1],
])('with a plugin in %s, a missing name has %i findings', async (folder, count) => {
  const marker = `${folder}/.claude-plugin/plugin.json`.replace('./', '')
  expect(await lint({ ...skill([DESCRIPTION]), [marker]: '{}' })).toHaveLength(count)
})

test('asks Claude Code’s skills for a description only, and as a warning', async () => {
  expect(await findings({ '.claude/skills/a/SKILL.md': skillText(['name:']) })).toMatchObject([
    { level: 'WARN', message: expect.stringContaining('description') },
  ])
})
