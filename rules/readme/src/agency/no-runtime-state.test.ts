import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './no-runtime-state.ts'

const { lint } = tester(check)

test('names each heading', async () => {
  expect(await lint({ 'CLAUDE.md': '## Loop_Log:\n\nState (today)\n---\n' })).toEqual([
    'CLAUDE.md:1 the section "Loop_Log:" holds the state of a run; move it to maintenance/session-logs/',
    'CLAUDE.md:3 the section "State (today)" holds the state of a run; move it to maintenance/session-logs/',
  ])
})

test('passes near misses and other files', async () => {
  expect(
    await lint({
      'TASK.md': '## Run Log\n## State Machine\n### State\n```\n## STATE\n```\n',
      'NOTES.md': '## State\n',
    }),
  ).toEqual([])
})

test('takes its files and names from the config', async () => {
  const config = { rules: { 'R.19': { files: ['docs/*.md'], headings: ['Diary'] } } }
  expect(await lint({ 'docs/a.md': '## Diary\n## State\n' }, { config })).toEqual([
    expect.stringContaining('"Diary"'),
  ])
})
