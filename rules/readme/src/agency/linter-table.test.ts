import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './linter-table.ts'

const { lint } = tester(check)
const page = (...cells) => ({
  'README.md': `| Linter | Checks |\n|-|-|\n${cells.map((cell) => `| ${cell} | \`tools/x.sh\` |\n`).join('')}`,
})

test.each(['tools/check-a.sh', 'tools/lint-a', 'tools/fm/validate-a.py'])(
  '%s must be named',
  async (path) => {
    expect(await lint({ ...page('eslint'), [path]: '' })).toEqual([
      expect.stringContaining(`${path} is missing from the Linter table`),
    ])
  },
)

test.each([
  'tools/legacy/check-a.sh',
  'tools/tests/check-a.sh',
  'tools/a/b/check-a.sh',
  'tools/check-list.md',
  'tools/run.sh',
])('%s need not', async (path) => {
  expect(await lint({ ...page('eslint'), [path]: '' })).toEqual([])
})

test('its whole name will do anywhere, and without the table nothing is asked', async () => {
  const withText = (text) => ({ 'tools/check-a.sh': '', 'README.md': text })
  const table = page('eslint')['README.md']
  expect(await lint(withText(`${table}\n## More\n\nRun check-a.sh.`))).toEqual([])
  expect(await lint(withText(`${table}\nRun recheck-a.sh.`))).toHaveLength(1)
  expect(await lint(withText('| Tool | Linter |\n|-|-|\n| `tools/gone.sh` | a |'))).toEqual([])
})

test.each(['`tools/gone.sh --all`', '[`tools/gone.sh`](./tools/gone.sh)', 'tools/gone.sh'])(
  '%s is gone',
  async (cell) => {
    expect(await lint(page(cell))).toEqual([
      'README.md:3 the Linter table names "tools/gone.sh", which does not exist; correct or remove the entry',
    ])
  },
)

test('a first cell need not be a path', async () => {
  const cells = [
    '`npm test`',
    '`@scope/lint`',
    '[ruff](https://example.com/ruff.html)',
    '`cli.py validate`',
    '`tools/check-*.py`',
  ]
  expect(await lint({ ...page(...cells), 'tools/adr/cli.py': '' })).toEqual([])
})
