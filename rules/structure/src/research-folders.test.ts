import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './research-folders.ts'

const { lint } = tester(check)

test('lists what is lacking in one finding, and a file is no folder', async () => {
  expect(await lint({ 'research/tides/output/a/b.md': '', 'research/tides/synthesis': '' })).toEqual([
    'research/tides the workspace lacks workspace/, synthesis/ and reflection/; add each with a readme.md',
  ])
})

test('passes a provider and its results', async () => {
  expect(await lint({ 'research/gpt/wind/result.md': '' })).toEqual([])
})
