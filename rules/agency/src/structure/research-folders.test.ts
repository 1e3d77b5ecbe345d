import { symlinkSync } from 'node:fs'
import { Scratch, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './research-folders.ts'

const { lint } = tester(check)

test('lists what is lacking in one finding, and a file is no folder', async () => {
  expect(await lint({ 'research/tides/output/a/b.md': '', 'research/tides/synthesis': '' })).toEqual([
    'research/tides the workspace lacks workspace/, synthesis/ and reflection/; add each with a readme.md that has type: index and the other core keys',
  ])
})

test('passes a provider and its results', async () => {
  expect(await lint({ 'research/gpt/wind/result.md': '' })).toEqual([])
})

test('takes a symbolic link for a folder', async () => {
  const repo = new Scratch({ 'agency-lint.yaml': 'extends: agency', 'research/tides/output/a.md': '' })
  symlinkSync('output', repo.at('research/tides/workspace'))
  expect((await repo.run()).stdout).toContain('the workspace lacks synthesis/ and reflection/;')
})
