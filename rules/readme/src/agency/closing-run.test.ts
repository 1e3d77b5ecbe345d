import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './closing-run.ts'

const { lint } = tester(check)
const closing = (text, later = '') => ({
  'AGENTS.md': `## 3. Closing run procedure\n\n### Notes\n\n${text}\n\n## Later\n\n${later}\n`,
})
const base = { ...closing('`/sc:publish`, `/tidy`'), 'README.md': '# Harbour\n', 'tasks/a': '' }

test('says what comes and what goes', async () => {
  expect(await lint(closing('`/review --all`, `/tidy`'), { base })).toEqual([
    'README.md the Closing Run Procedure in AGENTS.md gains /review, and loses /sc:publish; say so here in the same change',
  ])
})

test.each([
  [
    'another order, paths and prose',
    closing('`/tidy`, `/sc:publish now`, `/tasks`, `/docs/`, `/a.md`, /review', '`/review`'),
  ],
  ['a README that changes too', { ...closing(''), 'README.md': '# Quay\n' }],
  ['a file that cannot be read', { 'AGENTS.md': '\0' }],
])('passes %s', async (_, change) => {
  expect(await lint(change, { base })).toEqual([])
})
