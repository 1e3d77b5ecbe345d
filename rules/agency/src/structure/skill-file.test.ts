import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './skill-file.ts'

const { lint } = tester(check)

test('a SKILL.md further down does not count', async () => {
  expect(await lint({ 'skills/a/sample/SKILL.md': '' })).toEqual([
    'skills/a SKILL.md is missing, so this is no skill; add it, with the keys name and description',
  ])
})

test('passes an unreadable one, a dot-folder and a loose file', async () => {
  expect(await lint({ 'skills/a/SKILL.md': '', 'skills/.old/x.md': '', 'skills/x.md': '' })).toEqual([])
})
