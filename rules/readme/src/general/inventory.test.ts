import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './inventory.ts'

const { lint } = tester(check)
const listing = (lists, more) => ({
  config: { inventories: [{ in: 'README.md', section: 'Scripts', lists, ...more }] },
})
const scene = listing('scripts/**/*.sh')
const page = (body) => ({
  'README.md': `# Quay\n\n## Scripts\n\n${body}\n`,
  'scripts/sail.sh': '',
  'package.json': '',
})

test.each([
  '- `scripts/sail.sh`',
  'Run ./scripts/sail.sh.',
  '- sail.sh: leaves',
  '[Sail][s]\n\n[s]: /scripts/sail.sh#L1',
  '### Daily\n\n```sh\nsh scripts/sail.sh --fast\n```',
  '`sail.sh` and/or `package.json`, `gone.md`, `scripts/*.sh`, `scripts/<name>.sh`, `https://example.com/a.sh`, dock.sh',
])('passes %j', async (body) => {
  expect(await lint(page(body), scene)).toEqual([])
})

test.each(['', '`scripts/sail.sh.bak`', '<!-- scripts/sail.sh -->', '## Next\n\n`scripts/sail.sh`'])(
  '%j does not name it',
  async (body) => {
    expect(await lint(page(body), scene)).toEqual([
      'README.md:3 scripts/sail.sh is missing from the section Scripts; add it',
    ])
  },
)

test.each([
  'scripts/dock.sh',
  '`dock.sh`',
  '- dock.sh moors',
  '[`scripts/dock.sh`](scripts/dock.sh), `dock.sh`',
])('%j is out of date', async (body) => {
  expect(await lint(page(`\`sail.sh\`\n\n${body}`), scene)).toEqual([
    'README.md:7 the section Scripts names "scripts/dock.sh", which does not exist; correct or remove the entry',
  ])
})

test('a bare name does for a file further down, unless another shares it', async () => {
  const files = {
    ...page('`sail.sh`, `moor.sh`, `scripts/high tide.sh`'),
    'scripts/a/moor.sh': '',
    'scripts/high tide.sh': '',
  }
  expect(await lint(files, scene)).toEqual([])
  expect(await lint({ ...files, 'scripts/b/moor.sh': '' }, scene)).toEqual([
    expect.stringContaining('scripts/a/moor.sh is missing'),
    expect.stringContaining('scripts/b/moor.sh is missing'),
  ])
})

test('a glob with a final slash lists folders', async () => {
  const files = {
    ...page('- [a](packages/a/)\n- `packages/c/`'),
    'packages/a/x': '',
    'packages/b/x': '',
    'packages/x': '',
  }
  expect(await lint(files, listing('packages/*/'))).toEqual([
    expect.stringContaining('packages/b/ is missing'),
    expect.stringContaining('"packages/c", which does not exist'),
  ])
})

test('a document in a folder names its neighbours from there, and need not name itself', async () => {
  const files = { 'docs/index.md': '## Scripts\n\n[Sail](sail.md)\n', 'docs/sail.md': '' }
  expect(await lint(files, listing('docs/*.md', { in: 'docs/index.md' }))).toEqual([])
})

test.each([
  '# Scripts for the quay\n\n## Our scripts\n\n`sail.sh`\n\n## Other',
  '## Old scripts\n\n## Tools\n\n### 4.1 SCRIPTS\n\n`sail.sh`',
  '## Tools\n\n### Old scripts\n\n## Our scripts\n\n`sail.sh`',
  '# Scripts\n\n`sail.sh`',
])('finds the section in %j', async (text) => {
  expect(await lint({ ...page(''), 'README.md': text }, scene)).toEqual([])
})

test('a missing section or document is one finding, once there is something to list', async () => {
  expect(await lint({ ...page(''), 'README.md': '## Postscripts\n' }, scene)).toEqual([
    'README.md the section Scripts is missing; add it, and list scripts/**/*.sh there',
  ])
  expect(await lint({ 'scripts/sail.sh': '' }, scene)).toEqual([
    expect.stringContaining('the file is missing'),
  ])
  expect(await lint({}, scene)).toEqual([])
})
