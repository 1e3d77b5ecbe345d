import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './name-matches-folder.ts'
import { skillText } from './examples.ts'

const { lint } = tester(check)
const named = (path, name) => ({ [path]: skillText([`name: ${name}`]) })

test('names both', async () => {
  expect(await lint(named('skills/a/SKILL.md', 'b'))).toEqual([
    'skills/a/SKILL.md:2 the name is "b", but the folder is "a"; change one to match the other',
  ])
})

test.each([
  ['SKILL.md', 'b'],
  ['kiosk/skill/SKILL.md', 'b'],
  ['skills/a/SKILL.md', 'B'],
  ['skills/a/SKILL.md', ''],
  ['skills/fa\u0308hre/SKILL.md', 'fähre'],
])('passes %s named %j', async (path, name) => {
  expect(await lint(named(path, name))).toEqual([])
})
