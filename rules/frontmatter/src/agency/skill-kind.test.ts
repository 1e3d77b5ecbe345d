import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { SKILL, withKeys } from '../examples.ts'
import check from './skill-kind.ts'

const { lint } = tester(check)

test('names the value and the kinds', async () => {
  expect(await lint(withKeys(SKILL, 'skill_kind: Tool'))).toEqual([
    expect.stringMatching(/skill_kind is "Tool"; it must be domain, tool/),
  ])
})

test.each(['agent-template', '', 'REPLACE-WITH-KIND'])('passes %j', async (value) => {
  expect(await lint(withKeys(SKILL, `skill_kind: ${value}`))).toEqual([])
})
