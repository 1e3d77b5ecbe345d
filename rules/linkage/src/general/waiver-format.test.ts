import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { waiverFile } from './waiver-file.ts'
import check from './waiver-format.ts'

const { lint } = tester(check)

test.each([
  [['a.md'], 'the row has 1 cell'],
  [['a.md', '*', 'why', '-', 'more'], 'the row has 5 cells'],
  [['a.md', '*', ' ', '-'], "the row's rationale is empty"],
  [['a.md', '*', 'why', '2099-13-01'], 'the expiry is "2099-13-01"'],
])('reports %j', async (cells, message) => {
  expect(await lint(waiverFile(...cells))).toEqual([expect.stringContaining(`:1 ${message}`)])
})

test('skips comments, blank lines and the header', async () => {
  expect(await lint(waiverFile('  # note\n\nPath-Glob', 'rule'))).toEqual([])
})

test('cannot be waived', async () => {
  expect(await lint(waiverFile('*', '*', 'everything', '-\nbare'))).toEqual([expect.stringContaining(':2 ')])
})
