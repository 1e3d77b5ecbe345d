import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { FARES_ROW, FARES_SPEC, INDEX } from '../examples.ts'
import check from './same-commit.ts'
import topology from './topology.ts'

const { fix, lint } = tester(check)
const LISTS = `## Topology\n\n\`\`\`\n└── tools/\n\`\`\`\n\n| Linter |\n|-|\n| \`tools/check-a.sh\` |\n\n${INDEX}\n`
const base = { 'README.md': LISTS, 'tools/check-a.sh': '', 'old/a': '' }
const warnings = tester(topology).lint

test('takes what the change brings, and leaves old drift to its warning', async () => {
  const change = {
    ...FARES_SPEC,
    'tools/check-a.sh': null,
    'tools/check-b.sh': '',
    'maintenance/schemas/routes/a': '',
  }
  expect((await lint(change, { base })).map((line) => line.replace(/^\S+ /, '')).sort()).toEqual([
    'FARES.md is missing from the section Reference index; add it in this change',
    'FARES.md is missing from the tree under Topology; add it in this change',
    'maintenance/ is missing from the tree under Topology; add it in this change',
    'the Linter table names "tools/check-a.sh", which does not exist; correct or remove the entry in this change',
    'tools/check-b.sh is missing from the Linter table; add it in this change',
  ])
  expect(await warnings(change, { base })).toEqual([expect.stringContaining('old/ is missing')])
})

test('nothing is new without a base, or after a README that could not be read', async () => {
  expect(await lint(base)).toEqual([])
  expect(await lint(base, { base: { 'README.md': '\0' } })).toEqual([])
})

test('when it is off the warning stands, and a list that is off is not its business', async () => {
  const without = (code) => ({ base, config: { rules: { [code]: 'off' } } })
  expect(await warnings({ 'new/a': '' }, without('README.R.11'))).toHaveLength(2)
  expect(await lint({ 'new/a': '' }, without('README.R.5'))).toEqual([])
})

test('adds the row for a new spec', async () => {
  expect(await fix(FARES_SPEC, { base })).toEqual({ 'README.md': `${LISTS}${FARES_ROW}\n` })
})
