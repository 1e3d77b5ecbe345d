import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { Scratch, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './broken-link.ts'

const { lint, findings } = tester(check)
const page = (body) => ({ 'docs/page.md': `${body}\n` })

test('reports links, images and definitions, and a reference only at its definition', async () => {
  const advice = 'leads to no file of the repository; correct the path, or add the file to git'
  expect(await lint(page('[a](a.md)\n![b](b.png)\n[c][x] ![d][x]\n\n[x]: c.md'))).toEqual([
    `docs/page.md:1 the link "a.md" ${advice}`,
    `docs/page.md:2 the image "b.png" ${advice}`,
    `docs/page.md:5 the definition "c.md" ${advice}`,
  ])
})

test.each([
  [
    'a file in another case',
    '../fares.md',
    ['FARES.md'],
    'letter case counts, and the name is FARES.md; write ../FARES.md',
  ],
  ['a folder in another case', 'Maps/', ['docs/maps/a.png'], 'the name is docs/maps; write maps'],
  ['the one file of that name', 'a.md', ['old/a.md'], 'if you mean old/a.md, write ../old/a.md'],
  ['neither of two files of that name', 'a.md', ['old/a.md', 'new/a.md'], 'correct the path'],
])('names %s', async (_, url, paths, advice) => {
  const files = { ...page(`[a](${url})`), ...Object.fromEntries(paths.map((path) => [path, ''])) }
  expect(await lint(files)).toEqual([expect.stringContaining(advice)])
})

test.each([
  '/top%20page.md?plain=1#x',
  '<../top page.md>',
  '../docs/',
  '/',
  '',
  '#x',
  'https://example.com/a.md',
  '//example.com/a.md',
  '../../outside.md',
  'tasks/<slug>/a.md',
  '<url>',
  '{name}.md',
  '%7Bname%7D.md',
  '$HOME/a.md',
  'a/.../b.md',
  '017-…/',
])('passes (%s)', async (url) => {
  expect(await lint({ ...page(`[a](${url})`), 'top page.md': '' })).toEqual([])
})

test('takes neither a bare word nor a bracketed path for a placeholder', async () => {
  expect(await lint(page('[a](LICENSE) [b](<tide table.md>)'))).toHaveLength(2)
})

test('exempts test data, templates and vendored files at any depth, but not the README of a folder of tests', async () => {
  const exempt = [
    'templates/a.md',
    'docs/templates/a.md',
    'a/vendor/b/README.md',
    'tests/a.md',
    'tests/data/README.md',
    '.github/ISSUE_TEMPLATE/a.md',
    'lib/3rdparty/a.md',
    'src/__snapshots__/a.md',
    '{{project}}/README.md',
    'rfcs/0000-template.md',
  ]
  const found = await findings(
    Object.fromEntries([...exempt, 'tests/README.md'].map((path) => [path, '[a](x.md)'])),
  )
  expect(found.map(({ path }) => path)).toEqual(['tests/README.md'])
})

test.each([
  ['```markdown\n```sh\n```\n[a](in.md)\n```\nls\n```\n[b](in.md)\n```\n', []],
  ['```md\n```sh\n```\n[a](in.md)\n```\n```js\n```\n[b](out.md)', ['out.md']],
  ['```md\n```sh\n```\n[a](in.md)\n```\n```md\n```sh\n```\n[b](in.md)\n```', []],
  ['````md\n```sh\n```\n````\n[a](out.md)\n```', ['out.md']],
  ['```md\n```sh\n```\n[a](out.md)', ['out.md']],
])('passes over a sample that spills out of its fence: %j', async (text, broken) => {
  expect((await findings(page(text))).map(({ subject }) => subject)).toEqual(broken)
})

test('lets a README link to a report that git ignores, but not embed an image', async () => {
  const repo = new Scratch({ '.gitignore': '/out/\n', 'README.md': '[a](out/index.html) ![b](out/b.png)\n' })
  expect((await repo.run([])).lines).toEqual([expect.stringContaining('"out/b.png"')])
})

test('does not follow a path into a symbolic link', async () => {
  const repo = new Scratch({ 'README.md': '[a](linked/a.md) [b](unlinked/a.md)\n' })
  symlinkSync('elsewhere', join(repo.root, 'linked'))
  expect((await repo.run([])).lines).toEqual([expect.stringContaining('"unlinked/a.md"')])
})

const PROSE = 'One.\nTwo.\nThree.\n'

test.each([
  ['its page', 'docs/page.md', 'deep/er/page.md'],
  ['its own folder', 'docs', 'deep/er'],
  ['the folder that it leads into', 'maps', 'charts'],
  ['the file whose anchor it misses', 'maps/north.md', 'north.md'],
])('a broken link stays old, and a placeholder stays one, when mv moves %s', async (_, from, to) => {
  const links =
    '[a](gone.md) [b](../maps/old/gone.md) [c](../maps/north.md#gone) [d](<url>) [e](%7Bname%7D.md)'
  const repo = new Scratch({ ...page(PROSE + links), 'maps/north.md': '# North\n' })
  await repo.run(['mv', from, to])
  expect((await repo.run([])).lines).toHaveLength(3)
  expect((await repo.run(['--new'])).lines).toEqual([])
})

test.each([
  ['[a](old/a.md) [b](north.md)', '[a](north.md) [b](new/a.md)'],
  ['[a](north.md#a) [b](south.md)', '[a](north.md) [b](south.md#a)'],
  ['[a](north.md#a)', '[a](./north.md#b)'],
  ['[a](a.md)', '[a](./a.md) [b](/a.md)'],
])('from %s to %s, one broken link is new', async (before, after) => {
  const repo = new Scratch({ 'README.md': before, 'north.md': '', 'south.md': '' })
  repo.write({ 'README.md': after })
  expect((await repo.run(['--new'])).lines).toHaveLength(1)
})

test('below the top level, follows links and fragments to the rest of the repository, as that changes', async () => {
  const links = '[a](../docs/a.md#a) [b](/docs/a.md) [c](/README.md) [d](../docs/a.md#b) [e](../../out.md)'
  const repo = new Scratch({ 'docs/a.md': '# A\n', 'kiosk/README.md': links })
  expect((await repo.run(['--root', 'kiosk'])).lines).toEqual([expect.stringContaining('"#b"')])
  repo.write({ 'docs/a.md': '# A\n\n## B\n' })
  expect((await repo.run(['--root', 'kiosk'])).lines).toEqual([])
})

test('takes a page that git ignores in a site for one that its build writes', async () => {
  const repo = new Scratch({
    '.gitignore': 'docs/api/\n',
    'mkdocs.yml': '',
    'docs/a.md': '[a](api/a.md) [b](/api/b/) [c](c.md)',
  })
  expect((await repo.run([])).lines).toEqual([expect.stringContaining('"c.md"')])
})

test('lets an agent file, but no README, link to what git ignores', async () => {
  const text = '[rules](deps/tide/rules.md)\n'
  const repo = new Scratch({ '.gitignore': '/deps/\n', 'CLAUDE.md': text, 'README.md': text })
  expect((await repo.run([])).lines).toEqual([expect.stringMatching(/^README\.md:.*LINK\.FILE/)])
})

test('mv repoints the addresses of a site', async () => {
  const repo = new Scratch({
    'hugo.toml': '',
    'content/a.md': '[b](../b/) [b](/b/#top)',
    'content/b.md': '[a](../a/)',
  })
  await repo.run(['mv', 'content/b.md', 'content/x/c.md'])
  expect([repo.read('content/a.md'), repo.read('content/x/c.md')]).toEqual([
    '[b](../x/c/) [b](/x/c/#top)',
    '[a](../../a/)',
  ])
})

test('says that the change took a target away', async () => {
  const base = { ...page('[a](a.md)'), 'docs/a.md': '# A\n' }
  expect(await lint({ 'docs/a.md': null }, { base })).toEqual([
    expect.stringMatching(/; docs\/a\.md was there before this change; drop the link, or restore the file$/),
  ])
})
