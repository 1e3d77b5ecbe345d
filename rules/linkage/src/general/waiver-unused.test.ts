import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { waiverFile } from './waiver-file.ts'
import check from './waiver-unused.ts'

const { lint } = tester(check)
const broken = { 'docs/old/a.md': '[a](gone.md)\n' }

test.each([
  ['docs/*', 'LINK', 'delete the row'],
  ['Docs/*', '*', 'delete the row'],
  ['docs/{old,new}/*', '*', 'delete the row'],
  ['docs/*', 'linkage/broken-link', "write the check's code, LINK.FILE"],
])('reports %s %s', async (glob, code, advice) => {
  expect(await lint({ ...broken, ...waiverFile(glob, code, 'why', '-') })).toEqual([
    expect.stringContaining(`matches no finding; ${advice}`),
  ])
})

test('counts a finding for each row that matches it', async () => {
  const rows = waiverFile('*.md', 'LINK.FILE', 'why', '-\ndocs/[!n]??/a.md', '*', 'why', '2026-03-05')
  expect(await lint({ ...broken, ...rows })).toEqual([])
})

test.each(['2020-01-01', 'soon'])('leaves a row with the expiry %s to the other checks', async (expiry) => {
  expect(await lint(waiverFile('a.md', '*', 'why', expiry))).toEqual([])
})

test('cannot tell for a check that is off', async () => {
  const config = { rules: { 'LINK.FILE': 'off' } }
  expect(await lint(waiverFile('a.md', 'LINK.FILE', 'why', '-'), { config })).toEqual([])
})
