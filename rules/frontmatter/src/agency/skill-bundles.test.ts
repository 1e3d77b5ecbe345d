import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { SKILL, withKeys } from '../examples.ts'
import check from './skill-bundles.ts'

const { lint } = tester(check)
const bundling = (value) => ({
  'tools/fm/edit.py': '',
  'charts/north.svg': '',
  ...withKeys(SKILL, `skill_bundles_tools: ${value}`),
})

test.each([
  ['tools/fm', /as a single value/],
  ['[charts]', /"charts" but only a folder below tools/],
  ['[tools/]', /below tools/],
  ['[tools/../charts]', /by way of "\.\."/],
  ['[tools/fm, tools/fm/]', /"tools\/fm\/" again/],
  ['[tools/adr]', /no such folder/],
  ['[tools/fm/edit.py]', /no such folder/],
])('%s', async (value, message) => {
  expect(await lint(bundling(value))).toEqual([expect.stringMatching(message)])
})

test.each(['[tools/fm/]', '', '[]', '[REPLACE]', '{ a: b }'])('passes %j', async (value) => {
  expect(await lint(bundling(value))).toEqual([])
})
