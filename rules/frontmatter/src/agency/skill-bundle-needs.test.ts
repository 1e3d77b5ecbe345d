import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { SKILL, withKeys } from '../examples.ts'
import check from './skill-bundle-needs.ts'

const { lint } = tester(check)
const TOOLS = { 'tools/adr/cli.py': '' }
const bundling = (value) => withKeys(SKILL, `skill_bundles_tools: ${value}`)

test('is reported once, at the entry', async () => {
  expect(await lint({ ...TOOLS, ...bundling('\n  - tools/adr/\n  - tools/adr') })).toEqual([
    `${SKILL}:3 skill_bundles_tools names tools/adr, which needs tools/fm; add that too`,
  ])
})

test.each([
  ['[tools/adr, tools/fm/]', TOOLS],
  ['[tools/adr, REPLACE]', TOOLS],
  ['tools/adr', TOOLS],
  ['[tools/adr]', {}],
])('passes %s, or leaves it to another check', async (value, tools) => {
  expect(await lint({ ...tools, ...bundling(value) })).toEqual([])
})
