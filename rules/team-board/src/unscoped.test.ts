import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { listing, task } from './examples.ts'
import check from './unscoped.ts'

const { lint } = tester(check)
const ON = { config: { rules: { 'TEAM.UNSCOPED': 'advisory' } } }
const started = (fields) => task('a1', { status: 'in_progress', ...fields })

test('in the clawteam dialect, only the config wakes it', async () => {
  expect(await lint(started(), { strict: true })).toEqual([])
  expect(await lint(started(listing()), ON)).toEqual([
    expect.stringContaining(':4 the task is in progress without metadata.acceptance_criteria'),
    expect.stringContaining(':6 the task is in progress without metadata.files_to_modify'),
  ])
})

test.each([task('a1'), started({ metadata: 3 })])('passes %j', async (files) => {
  expect(await lint(files, ON)).toEqual([])
})
