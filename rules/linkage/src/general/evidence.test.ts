import { lint } from '@agency-lint/engine'
import { repositoryOf, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const only = ({ code }) => code.startsWith('LINK.')
const linking = (...urls) => urls.map((url) => `[a](${url})\n\n`).join('')
const subjects = async (files, scene?) =>
  lint(await repositoryOf(files, scene), { only }).findings.map(({ subject }) => subject)

const BOATS = ['puffin', 'gannet', 'tern']
const pages = (folder) => Object.fromEntries(BOATS.map((name) => [`${folder}/${name}.md`, '## Day & night']))
const each = (pattern) => BOATS.map((name) => pattern.replace('*', name))
const UNKNOWN = { 'web/.vuepress/config.js': '', ...pages('web/en') }
const HOOKED = { 'mkdocs.yml': 'hooks: [a.py]\nplugins: [gen-files]', ...pages('docs') }
const OPEN = {
  'mkdocs.yml': '',
  'docs/b.md': `--8<-- "x"\n\n${BOATS.map((name) => `## ${name}\n`).join('')}`,
}

// prettier-ignore
test.each([
  ['an address of an unknown generator', UNKNOWN, 'web/a.md', each('/docs/*'), '/docs/skua', '/docs/heron'],
  ['its fragment', UNKNOWN, 'web/a.md', each('/docs/*#day-night'), '/docs/tern#noon', '/docs/tern#dusk'],
  ['a page that a plugin may add', HOOKED, 'docs/a.md', each('*.md'), 'skua.md', 'heron.md'],
  ['an id that a hook may add', HOOKED, 'docs/a.md', each('*.md#day-night'), 'tern.md#noon', 'tern.md#dusk'],
  ['an id of a page that includes others', OPEN, 'docs/a.md', each('b.md#*'), 'b.md#skua', 'b.md#heron'],
])('%s is reported only if the links like it fit', async (_, site, page, fitting, odd, another) => {
  expect(await subjects({ ...site, [page]: linking(...fitting, odd, odd) })).toEqual([odd, odd])
  expect(await subjects({ ...site, [page]: linking(...fitting.slice(1), odd) })).toEqual([])
  expect(await subjects({ ...site, [page]: linking(...fitting, odd, another) })).toEqual([])
  // The change that supplies the evidence is not blamed.
  const base = { ...site, [page]: linking(odd) }
  expect(await subjects({ [page]: linking(...fitting, odd) }, { base })).toEqual([])
})

test.each([
  ['leads into another folder', UNKNOWN, 'web/a.md', [...each('/docs/*'), '/shop/skua']],
  ['may name a page of another site', UNKNOWN, 'web/a.md', [...each('/docs/*#day-night'), '/shop/tern#noon']],
  [
    'has a prefix before its id',
    UNKNOWN,
    'web/a.md',
    [...each('/docs/*#day-night'), '/docs/tern#h-day-night'],
  ],
  [
    'names a heading that may be included',
    { ...OPEN, 'x.md': '## Skua' },
    'docs/a.md',
    [...each('b.md#*'), 'b.md#skua'],
  ],
])('links that fit say nothing of one that %s', async (_, site, page, urls) => {
  expect(await subjects({ ...site, [page]: linking(...urls) })).toEqual([])
})

test('names the page in the language of the link', async () => {
  const files = {
    ...UNKNOWN,
    ...pages('web/fr'),
    'web/fr/a.md': linking(...each('/docs/*#day-night'), '/docs/tern#noon'),
  }
  const { findings } = lint(await repositoryOf(files), { only })
  expect(findings.map(({ message }) => message)).toEqual([expect.stringMatching(/^web\/fr\/tern\.md has no/)])
})

const licence = (holder, year) => `Copyright ${year} ${holder}\n\n${'Use it as you like. '.repeat(20)}`

test('a folder under the licence of another project keeps its old links, once there is a history', async () => {
  const old = Object.fromEntries([...'abcde'].map((name) => [`${name}.txt`, name]))
  const repo = new Scratch({
    ...old,
    LICENSE: licence('Ferry', 2020),
    'lib/LICENSE': licence('Tide Clock', 2021),
    'lib/a.md': linking('north.md', '#c'),
    'own/LICENSE': licence('Ferry', 2021),
    'own/a.md': linking('north.md'),
  })
  expect((await repo.run([])).lines).toHaveLength(3)
  repo.git('rm', '-q', ...Object.keys(old))
  repo.commit()
  repo.write({ 'lib/a.md': linking('north.md', '#c', 'south.md', '#e') })
  const { lines, stderr } = await repo.run([])
  expect(lines.map((line) => /"(.*?)"/.exec(line)[1])).toEqual(['south.md', '#e', 'north.md'])
  expect(stderr.match(/\(1 in lib\)/g)).toHaveLength(2)
})

test('a dead link in an untouched file is old, unless the change took away what excused it', async () => {
  const base = { ...UNKNOWN, 'web/a.md': linking('/en/tern', './gone.md'), 'b.md': linking('report.html') }
  const fresh = async (change, more = {}) =>
    lint(await repositoryOf(change, { base: { ...base, ...more } }), { only, onlyNew: true }).findings.map(
      ({ subject }) => subject,
    )
  expect(await fresh({ 'c.md': '' })).toEqual([])
  expect(await fresh({ 'web/en/tern.md': null })).toEqual(['/en/tern'])
  expect(await fresh({ '.gitignore': '' }, { '.gitignore': '*.html' })).toEqual(['report.html'])
  const waivers = 'tools/.frontmatter-waivers'
  expect(await fresh({ [waivers]: '' }, { [waivers]: 'b.md\tLINK.FILE\tlater\t-' })).toEqual(['report.html'])
})

test('cached findings follow the history, also where it changes no path', async () => {
  const repo = new Scratch({ 'copy.md': linking('install.md', 'usage.md') })
  const count = async () => (await repo.run([])).lines.length
  expect(await count()).toBe(2)
  repo.git('switch', '-q', '-c', 'tidy')
  repo.write(Object.fromEntries([1, 2, 3, 4, 5].map((name) => [`old/${name}`, ''])))
  repo.commit()
  repo.write({ old: null })
  repo.commit()
  expect(await count()).toBe(0)
  repo.git('switch', '-q', '-')
  expect(await count()).toBe(2)
})

test('cached findings follow the history of the base', async () => {
  const repo = new Scratch({ 'copy.md': linking('install.md', 'usage.md') })
  const addAndDelete = (...paths) => {
    repo.write(Object.fromEntries(paths.map((path) => [`old/${path}`, ''])))
    repo.commit()
    repo.write({ old: null })
    repo.commit()
  }
  addAndDelete(1, 2, 3, 4, 5)
  addAndDelete('install.md', 'usage.md')
  repo.write({ 'copy.md': `# Copy\n\n${linking('install.md', 'usage.md')}` })
  const count = async (since) => (await repo.run(['--since', since])).lines.length
  expect(await count('HEAD~4')).toBe(2)
  expect(await count('HEAD~2')).toBe(0)
})

test('a history tells links to what the repository never had from those to what it lost', async () => {
  const lost = ['fares', 'tides', 'piers', 'crew', 'dogs'].map((name) => `${name}.md`)
  const repo = new Scratch({
    'copy/a.md': linking('install.md', '../fares.md'),
    'copy/b.md': linking('usage.md'),
    'lost.md': linking('tides.md', 'piers.md'),
    'slips.md': linking('lots.md', 'slisp.md'),
    'mixed.md': linking('north.md', 'south.md', 'lost.md'),
    ...Object.fromEntries(lost.map((path) => [path, path])),
  })
  const reported = async (...args) => (await repo.run(args)).lines.map((line) => /"(.*?)"/.exec(line)[1])
  expect(await reported()).toEqual(expect.arrayContaining(['install.md', 'usage.md']))

  repo.git('rm', '-q', ...lost)
  repo.commit()
  const others = ['tides.md', 'piers.md', 'north.md', 'south.md', 'lots.md', 'slisp.md']
  expect(await reported()).toEqual(['../fares.md', ...others])
  expect((await repo.run([])).stderr).toContain('written ahead of its files (2 in copy)')

  repo.write({ 'copy/b.md': linking('usage.md', 'options.md') })
  expect(await reported('--new')).toEqual(['options.md'])
  repo.write({ 'copy/b.md': '' })
  expect(await reported('--new')).toEqual([])
})

test('reads and repoints the links in the body of an MkDocs admonition or tab, but not in code', async () => {
  const text = (url) =>
    `!!! note "A"\n\n    [a](${url}) [b](gone.md)\n\n    ???+ tip\n\n        ![c](c.png)\n\n            [d](code.md)\n\n=== "Tab"\n\n    \`\`\`\n    [e](code.md)\n    \`\`\`\n\nText\n\n    [f](code.md)\n`
  const repo = new Scratch({
    'mkdocs.yml': '',
    'docs/a.md': text('b.md'),
    'docs/b.md': '',
    'c.md': text('b.md'),
  })
  expect((await repo.run([])).lines).toEqual(
    ['"gone.md"', '"c.png"'].map((url) => expect.stringContaining(url)),
  )
  await repo.run(['mv', 'docs/b.md', 'docs/x/b.md'])
  expect(repo.read('docs/a.md')).toBe(text('x/b.md'))
})

test.each([
  ['a list', `${'- '.repeat(20_000)}a`],
  ['emphasis in its body', `    ${'*a '.repeat(8000)}b${' c*'.repeat(8000)}`],
])('a page with an admonition and %s too deep does not end the run', async (_, deep) => {
  const files = { 'mkdocs.yml': '', 'docs/a.md': linking('gone.md') }
  expect(await subjects({ ...files, 'docs/deep.md': `!!! note\n\n    [a](a.md)\n\n${deep}\n` })).toEqual([
    'gone.md',
  ])
})
