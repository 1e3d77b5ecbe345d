import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './done-open.ts'
import { plan } from './examples.ts'

const { lint } = tester(check)
const table = (status, column = 'STATUS') => `\n| What | ${column} |\n|-|-|\n| Paint | ${status} |\n\n`

test('reports each open row, below sub-headings too', async () => {
  expect(
    await lint(plan('done', `## Tasks\n${table('blocked')}## Required Tests\n### Unit\n${table('')}`)),
  ).toEqual([
    expect.stringContaining(':10 the plan is done, but a row under Tasks has the status "blocked"'),
    expect.stringContaining(':17 the plan is done, but a row under Required Tests has no status'),
  ])
})

test.each([
  ['a cancelled plan', plan('cancelled', `## Tasks\n${table('blocked')}`)],
  ['marks, case and an empty row', plan('done', `## Tasks\n${table('**Done** |\n| |')}`)],
  ['other sections', plan('done', `## Risks\n${table('open')}## Tasks\n## Ideas\n${table('open')}`)],
  ['other columns', plan('done', `## Tasks\n${table('open', 'Note')}`)],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
