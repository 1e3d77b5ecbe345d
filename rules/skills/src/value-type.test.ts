import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './value-type.ts'
import { skill } from './examples.ts'

const { lint } = tester(check)

test.each([
  ['license: [MIT]', 'license is a list; write text'],
  ['compatibility: { a: b }', 'compatibility is a mapping; write text'],
  ['hooks: on', 'hooks is "on"; write a mapping'],
  [
    'allowed-tools:\n  - Bash(git: log)',
    'allowed-tools has an item that is a mapping; write text or a list of texts',
  ],
  ['paths: 3', 'paths is the number 3'],
  ['background: maybe', 'background is "maybe"; write true or false'],
])('reports %j', async (line, message) => {
  expect(await lint(skill([line]))).toEqual([expect.stringContaining(`:2 ${message}`)])
})

test('passes the right kinds, empty values and other keys', async () => {
  const lines = ['license:', 'hooks: []', 'metadata: { a: { b: [1] } }', 'paths: [a, b]', 'arguments: a b']
  const switches = ['background: "No"', 'user-invocable: 0', 'disable-model-invocation: True']
  expect(await lint(skill([...lines, ...switches, 'argument-hint: [file]', 'version: 2']))).toEqual([])
})
