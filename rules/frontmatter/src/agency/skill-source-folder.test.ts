import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { withKeys } from '../examples.ts'
import check from './skill-source-folder.ts'

const { lint } = tester(check)

test('a prefix needs its hyphen', async () => {
  expect(await lint(withKeys('skills/scan/SKILL.md', 'skill_source: x'))).toEqual([
    expect.stringMatching(/:2 skill_source is "x".*"sc-" or "superpowers-"/),
  ])
})

test.each([
  ['sc-scan', 'x'],
  ['superpowers-scan', 'x'],
  ['scan', ''],
  ['scan', 'REPLACE'],
])('passes %s with %j', async (folder, source) => {
  expect(await lint(withKeys(`skills/${folder}/SKILL.md`, `skill_source: ${source}`))).toEqual([])
})
