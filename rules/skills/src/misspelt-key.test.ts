import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './misspelt-key.ts'
import { skill } from './examples.ts'

const { lint } = tester(check)

test.each([
  ['allowedTools', 'allowed-tools'],
  ['When To-Use', 'when_to_use'],
  ['user-invokable', 'user-invocable'],
  ['allowed-tool', 'allowed-tools'],
  ['licence', 'license'],
])('takes %s for %s', async (key, meant) => {
  expect(await lint(skill([`${key}: x`]))).toEqual([
    `skills/count-seats/SKILL.md:2 clients ignore the key "${key}"; write ${meant}`,
  ])
})

test('passes other keys, and a variant beside the right one', async () => {
  expect(await lint(skill(['names: a', 'constructor: b', 'licence: MIT', 'license: MIT']))).toEqual([])
})
