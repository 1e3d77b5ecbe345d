import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './file-name.ts'
import { skillText } from './examples.ts'

const { lint } = tester(check)

test('reports another case, even of an unreadable file', async () => {
  expect(await lint({ 'skills/a/Skill.md': '' })).toEqual([
    'skills/a/Skill.md clients look for SKILL.md, not Skill.md; rename the file with git mv',
  ])
})

test('passes a folder that has the exact name too', async () => {
  expect(await lint({ 'skills/a/SKILL.MD': '', 'skills/a/SKILL.md': skillText() })).toEqual([])
})
