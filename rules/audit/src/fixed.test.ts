import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './fixed.ts'

const { lint } = tester(check)
const base = { 'a.ts': '', 'b.ts': '', 'c.ts': '' }
const CHANGE = { 'a.ts': '1', 'b.ts': null, 'd.py': '', 'notes.md': '' }
const config = { settings: { audit: { auditor: 'inspector' } } }

test('reports each changed file in scope', async () => {
  expect(
    (await lint(CHANGE, { base, config, agent: 'inspector' })).map((line) => line.split(';')[0]),
  ).toEqual([
    'a.ts the auditor, inspector, has edited this file',
    'b.ts the auditor, inspector, has deleted this file',
    'd.py the auditor, inspector, has added this file',
  ])
})

test.each([
  ['another agent', { base, config, agent: 'builder' }],
  ['a person, with no auditor named', { base }],
  ['a run without a base', { config, agent: 'inspector' }],
])('passes %s', async (_, scene) => {
  expect(await lint(CHANGE, scene)).toEqual([])
})
