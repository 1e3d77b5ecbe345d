import { repositoryOf, tester } from '@agency-lint/testing'
import { describe, expect, test } from 'vitest'
import check from './path-gone.ts'

const { lint, findings, fix } = tester(check)
const FARES = 'export const adult = 4\n'
const CODE = {
  'src/fares.ts': FARES,
  'src/tides.ts': 'tides\n',
  'src/crew.ts': 'crew\n',
  'lib/boat.ts': 'boat\n',
}
const fence = (language, ...lines) => ['```' + language, ...lines, '```', ''].join('\n')
const TREE = ['├── src/', '│   ├── fares.ts  # prices', '│   ├── tides.ts', '│   └── crew.ts', '└── lib/']

/** What is found in `file` once `gone` are deleted. */
const afterDeleting = (text, { file = 'AGENTS.md', gone = ['src/fares.ts'], more = {} } = {}) =>
  lint(Object.fromEntries(gone.map((path) => [path, null])), { base: { ...CODE, ...more, [file]: text } })

test('reports a path once, as it is first written', async () => {
  expect(await afterDeleting('# Ferry\n\nSee `./src/fares.ts:12` and `src/fares.ts`.\n')).toEqual([
    'AGENTS.md:3 "./src/fares.ts" no longer exists; correct the path, or drop the mention',
  ])
})

test.each([
  '`src/fares.ts#L12`, `src/fares.ts:12-20`',
  '`node "src/fares.ts" --all`',
  'Do not forget `src/fares.ts`.',
  'Run `create` on `src/fares.ts`.',
  'An example.\nSee `src/fares.ts`.',
  '| File | Example |\n|-|-|\n| `src/fares.ts` | 4 |',
  '- An example\n- `src/fares.ts`',
  'This was [the fare](mdc:src/fares.ts).',
  '[`src/fares.ts`](src/fares.ts)',
  `- Steps:\n\n${fence('bash', 'node src/fares.ts # if need be').replace(/^/gm, '  ')}`,
  'A git-like log is in `src/fares.ts`.',
  'Do not edit `src/fares.ts`.',
  '`lib/boat.ts` → `src/fares.ts` → `src/tides.ts`',
  '`cat <name> src/fares.ts`',
  fence('prompt', '```sh', 'ls', '```', '', '`src/fares.ts`'),
  `Write:\n\n${fence('md', '```sh', 'ls')}\n\`src/fares.ts\``,
  fence('', ...TREE),
  fence('text', 'ferry/', ...TREE),
  fence('', '<project>', ...TREE),
  fence('', 'src/', '├── fares.ts', '├── tides.ts', '└── crew.ts'),
])('reports %j', async (text) => {
  expect(await afterDeleting(text)).toEqual([expect.stringContaining('"src/fares.ts" no longer')])
})

test.each([
  '`src/never.ts` `fares.ts` `/src/fares.ts` `@src/fares.ts` `src/fares.*` src/fares.ts',
  '`src/fares.ts` was the place.',
  'E.g. `src/fares.ts`',
  'E.g.\n`src/fares.ts`',
  '| Fault | Example |\n|-|-|\n| Too long | `src/fares.ts` |',
  '<boat-guidelines>\n\n`src/fares.ts`\n\n</boat-guidelines>',
  '`git log -- src/fares.ts` `rm -f src/fares.ts`',
  '[`src/fares.ts`](https://example.com/src/fares.ts)',
  '<!-- `src/fares.ts` -->',
  '---\nsee: "`src/fares.ts`"\n---\n',
  fence('ts', 'src/fares.ts'),
  fence('sh', 'ls # src/fares.ts'),
  fence('', 'src/', '├── fares.ts', '└── tides.ts'),
  fence('', 'src/', '├── fares.ts', '├── a.ts', '├── b.ts', '└── tides.ts'),
  fence('', '├── lib/', '│   └── boat.ts', '└── {src}/', '    └── fares.ts'),
  '~~`src/fares.ts`~~',
  '`node build.js > src/fares.ts` `tsc -o src/fares.ts`',
  `Write:\n\n${fence('md', '```sh', 'ls', '```', '', '`src/fares.ts`')}`,
  'Binary \0 `src/fares.ts`',
])('passes %j', async (text) => {
  expect(await afterDeleting(text)).toEqual([])
})

test.each([
  ['.cursorrules', 1],
  ['kiosk/CLAUDE.md', 1],
  ['.cursor/rules/tests/fares.mdc', 1],
  ['.claude/commands/ship.md', 1],
  ['.claude/skills/fares/SKILL.md', 1],
  ['.claude/skills/archive/SKILL.md', 1],
  ['docs/_archive/AGENTS.md', 0],
  ['backup/CLAUDE.md', 0],
  ['README.md', 0],
  ['.kiro/steering/CHANGELOG.md', 0],
  ['skills/fares/AGENTS.md', 0],
  ['tests/fixtures/AGENTS.md', 0],
])('in %s it finds %d', async (file, count) => {
  expect(await afterDeleting('---\nname: fares\n---\n`src/fares.ts`', { file })).toHaveLength(count)
})

test('takes a path to be met by any that ends in it, by whole segments', async () => {
  expect(await afterDeleting('`src/fares.ts`', { more: { 'kiosk/src/fares.ts': '' } })).toEqual([])
  expect(await afterDeleting('`src/fares.ts`', { more: { 'kiosk/mysrc/fares.ts': '' } })).toHaveLength(1)
})

test.each([
  'openspec/a.md',
  'tmp/a.csv',
  'api/.venv/bin/python',
  '.kiro/specs/a.md',
  'conf/keys.local.json',
  '.claude/settings.json',
])('leaves %s alone', async (path) => {
  expect(await afterDeleting(`\`${path}\``, { gone: [path], more: { [path]: '' } })).toEqual([])
})

test('reads neither trees in a prompt, nor the prompts of a plugin', async () => {
  const file = '.claude/commands/ship.md'
  expect(await afterDeleting(fence('', ...TREE), { file })).toEqual([])
  const more = { '.claude/.claude-plugin/plugin.json': '{}' }
  expect(await afterDeleting('`src/fares.ts`', { file, more })).toEqual([])
})

test('leaves to SKILL.FILE what that reports', async () => {
  const scene = (config) => ({
    base: {
      '.claude/skills/a/SKILL.md': '---\nname: a\n---\n`references/a.md`',
      '.claude/skills/a/references/a.md': '',
    },
    config,
  })
  const files = { '.claude/skills/a/references/a.md': null }
  expect(await lint(files, scene())).toEqual([])
  expect(await lint(files, scene({ rules: { 'SKILL.FILE': 'off' } }))).toHaveLength(1)
})

test('leaves to SKILL.FILE a link whose text spells the path from the root', async () => {
  const text = '---\nname: a\n---\n[`src/fares.ts`](../../../src/fares.ts)'
  expect(await afterDeleting(text, { file: '.claude/skills/a/SKILL.md' })).toEqual([])
})

test('leaves alone the entry that a copied guide draws for itself', async () => {
  const scene = { file: 'docs/CLAUDE.md', gone: ['CLAUDE.md'], more: { 'CLAUDE.md': '' } }
  expect(await afterDeleting(fence('', '├── CLAUDE.md', ...TREE), scene)).toEqual([])
})

describe('a line that is written as the path goes, or later', () => {
  const BEFORE = `Prices: \`src/fares.ts\`, \`src/tides.ts\`\n\nParts:\n\n- \`src/fares.ts\`\n\n${fence('', ...TREE)}`
  const rewritten = (text) =>
    lint({ 'src/fares.ts': null, 'AGENTS.md': text }, { base: { ...CODE, 'AGENTS.md': BEFORE } })

  test.each([
    'Prices are in `src/tides.ts`, **NOT** `src/fares.ts`, and never in `./src/fares.ts`.',
    '> Both `src/fares.ts` and the paper\n> tickets are retired.',
    '`src/fares.ts` → `prices.ts`',
    'The former `src/fares.ts` is in parts.',
    'There is no `src/fares.ts`. Don’t recreate `./src/fares.ts`.',
    '`src/fares.ts` does not exist.',
    'Removed in spring:\n\n- `src/fares.ts`',
    '## Deleted files\n\n| File |\n|-|\n| `src/fares.ts` |',
    '`src/fares.ts` 已删除',
    'O `src/fares.ts` foi removido.',
    fence('', ...TREE).replace('prices', 'removed'),
    'Fares are not in `src/fares.ts`. Do not run `node src/fares.ts`.',
    fence('sh', 'git switch paper', 'node src/fares.ts'),
  ])('is left alone: %j', async (text) => {
    expect(await rewritten(text)).toEqual([])
  })

  test.each([
    'See `src/fares.ts`.',
    'First, run `node src/fares.ts`.',
    'Fares are worked out in `src/fares.ts`.',
    'Read [the fares](mdc:src/fares.ts).',
    '1. **Prices**:   `src/fares.ts`, `lib/boat.ts`',
    'Parts:\n\n- `lib/boat.ts`\n- `src/fares.ts`',
    fence('', 'src/', '├── crew.ts', '├── tides.ts', '└── fares.ts # prices'),
  ])('counts if it sends the reader there, or says nothing new: %j', async (text) => {
    expect(await rewritten(text)).toHaveLength(1)
  })

  test.each([
    ['CLAUDE.md', 'AGENTS.md', 1],
    ['deck/CLAUDE.md', 'cabin/CLAUDE.md', 1],
    ['NOTES.md', 'AGENTS.md', 0],
  ])('is as old as it was in %s, when that becomes %s: %d', async (from, to, count) => {
    const text = 'Prices: `src/fares.ts`'
    const files = { 'src/fares.ts': null, [from]: null, [to]: text }
    expect(await lint(files, { base: { ...CODE, [from]: text } })).toHaveLength(count)
  })
})

test('reports a link whose path is percent-encoded', async () => {
  const scene = { gone: ['src/a b.ts'], more: { 'src/a b.ts': '' } }
  expect(await afterDeleting('[it](mdc:src/a%20b.ts)', scene)).toHaveLength(1)
})

describe('a folder', () => {
  const gone = ['lib/boat.ts']
  test('is reported in instructions and in trees, without what lay in it', async () => {
    expect(await afterDeleting('`lib/`', { gone })).toHaveLength(1)
    expect(await afterDeleting('`lib/`', { gone, file: '.claude/rules/a.md' })).toEqual([])
    expect(
      await afterDeleting(fence('', ...TREE, '    └── boat.ts'), { gone, file: '.claude/rules/a.md' }),
    ).toEqual([expect.stringContaining(':6 "lib" no longer')])
  })

  test('is not, if it is one that stands empty between pieces of work', async () => {
    const scene = { gone: ['docs/drafts/a.md'], more: { 'docs/drafts/a.md': '' } }
    expect(await afterDeleting('`docs/drafts/`', scene)).toEqual([])
    expect(await afterDeleting('`docs/drafts/a.md`', scene)).toHaveLength(1)
  })

  test('is not, if the file came to name it only as it went', async () => {
    const base = { ...CODE, 'AGENTS.md': 'A library.' }
    expect(await lint({ 'lib/boat.ts': null, 'AGENTS.md': 'Build into `lib/`.' }, { base })).toEqual([])
  })
})

describe('the fix', () => {
  const moving = (text, to, file = 'AGENTS.md') => [
    { 'src/fares.ts': null, [to]: FARES },
    { base: { ...CODE, [file]: text } },
  ]

  test.each([
    [
      '`src/fares.ts:12`, `cat "./src/fares.ts"`.\n`src/fares.ts` was',
      '`src/prices.ts:12`, `cat "./src/prices.ts"`.\n`src/fares.ts` was',
    ],
    [
      '[fares.ts](mdc:src/fares.ts) [it](mdc:src/fares.ts)',
      '[prices.ts](mdc:src/prices.ts) [it](mdc:src/prices.ts)',
    ],
    ['> ```sh\r\n> node src/fares.ts\r\n> ```\r\n', '> ```sh\r\n> node src/prices.ts\r\n> ```\r\n'],
    [fence('', ...TREE), fence('', ...TREE).replace('fares', 'prices')],
  ])('rewrites %j', async (text, fixed) => {
    expect(await fix(...moving(text, 'src/prices.ts', '.cursorrules'))).toEqual({ '.cursorrules': fixed })
  })

  test('writes from the folder that the path started in, if it can', async () => {
    const text = '`./fares.ts`'
    expect(await fix(...moving(text, 'src/a/prices.ts', 'src/AGENTS.md'))).toEqual({
      'src/AGENTS.md': '`./a/prices.ts`',
    })
    expect(await fix(...moving(text, 'lib/prices.ts', 'src/AGENTS.md'))).toEqual({
      'src/AGENTS.md': '`lib/prices.ts`',
    })
  })

  test('follows a folder, unless most of it was deleted', async () => {
    const base = { ...CODE, 'AGENTS.md': '`src/`' }
    const gone = { 'src/fares.ts': null, 'src/tides.ts': null, 'src/crew.ts': null, 'app/fares.ts': FARES }
    expect(await fix({ ...gone, 'app/tides.ts': 'tides\n' }, { base })).toEqual({ 'AGENTS.md': '`app/`' })
    expect(await fix(gone, { base })).toEqual({})
  })

  test('names the new path, and leaves to a person what it cannot write', async () => {
    expect(await findings(...moving(fence('', ...TREE), 'lib/fares.ts'))).toMatchObject([
      { message: '"src/fares.ts" is now "lib/fares.ts"; write the new path', fixes: [] },
    ])
    expect(await fix(...moving('`cat src/fares.ts`', 'src/my fares.ts'))).toEqual({})
  })

  test('does not take one empty file for another', async () => {
    const base = { 'AGENTS.md': '`a/x.py`', 'a/x.py': '' }
    expect(await fix({ 'a/x.py': null, 'b/y.py': '' }, { base })).toEqual({})
  })
})

test.each([
  [{ 'src/fares.ts': 'edited', 'src/new.ts': '' }, false],
  [{ 'src/fares.ts': null }, true],
  [{ '.cursor/rules/new.mdc': '' }, true],
])('the change %j affects it: %s', async (files, isAffected) => {
  expect(check.isAffected(await repositoryOf(files, { base: CODE }))).toBe(isAffected)
})
