import { lint, planFixes } from '@agency-lint/engine'
import { repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const only = ({ code }) => code.startsWith('LINK.')
const run = async (files, scene?) => lint(await repositoryOf(files, scene), { only })
const linking = (urls) => urls.map((url) => (/^[!<[]/.test(url) ? url : `[a](${url})`)).join('\n\n')
const FRONT = '---\nauthor: A\n---\n\n'

// A name, the site, the linking page, the links that work, and those that do not.
// prettier-ignore
const SITES = [
  ['Docusaurus', {
    'web/docusaurus.config.ts': "const config: Config = { baseUrl: '/ferry/', presets: [['classic', { docs: { path: '../docs' } satisfies Options }]] }\nexport default config",
    'web/static/a.png': '', 'web/src/pages/team.tsx': '', 'docs/b.mdx': '<Tabs>\n    ## Deep\n\n    ## Own {/* #mine */}\n</Tabs>', 'docs/x/_category_.json': '{"link":{"slug":"/all"}}',
  }, 'docs/x/a.md', ['b.mdx#deep', '/b.mdx#mine', '../b', '/ferry/docs/b', '/team', '/docs/all', '![a](/a.png)', '@site/static/a.png'], ['./b.mdx', '/b', '../b#own', '![a](a.png)']],
  ['a Docusaurus translation', {
    'docusaurus.config.js': 'module.exports = {}', 'docs/b.md': '# B', 'docs/c.md': '# C', 'i18n/de/docusaurus-plugin-content-docs/current/c.md': '# Zeh',
  }, 'i18n/de/docusaurus-plugin-content-docs/current/a.md', ['./b.md', 'b', '/docs/c#zeh'], ['./d.md', '/docs/c#c']],
  ['VitePress with rewrites', {
    '.vitepress/config/index.ts': "import { shared } from './shared'\nexport default defineConfig({ ...shared })",
    '.vitepress/config/shared.ts': "export const shared = { rewrites: { 'en/:p': ':p' }, markdown: { anchor: { slugify } } }", 'en/b.md': '',
  }, 'en/a.md', ['/b', '/anything', './b.md#any'], ['./c.md']],
  ['MkDocs', {
    'mkdocs.yml': 'docs_dir: pages\nsite_name: !ENV [NAME, a]\nx: !!python/name:a.b\nplugins:\n- redirects: { redirect_maps: { old.md: b.md } }',
    'pages/b.md': '!!! note\n\n    ## Inside\n\nText\n{: #para }', 'pages/api.md': '::: ferry.boats', 'pages/a.png': '',
  }, 'pages/a.md', ['b.md#inside', 'b.md#para', 'api.md#ferry.Boat', '../old/', '<img src="../a.png">'], ['b', 'b.md#fares', '<img src="a.png">', '<a href="b.md">b</a>']],
  ['Zensical', { 'zensical.toml': '[project]', 'docs/x/index.md': '## Day', 'docs/y/p.png': '' }, 'docs/y/a.md', ['../x/#day', '<img src="p.png">'], ['../z/', '../x/#night']],
  ['VitePress with pages from another tool', {
    '.vitepress/config.ts': "export default { ignoreDeadLinks: ['/play', /\\/api\\//, /^\\/old.*\\.html$/, /^https?:/, () => true] }",
  }, 'a.md', ['/play', './api/index', '/old/b.html'], ['/player', '/apis', '/x/old/b.html']],
  ['pages of a Docusaurus site that is built elsewhere', { 'pages/x/_category_.json': '{}', 'pages/x/01-b.md': '' }, 'pages/a.md', ['x/b#any'], ['x/b.md']],
  ['a generator that we have no description of', {
    'web/.vuepress/config.js': '', 'web/guide/01-b.md': '## fares.child\n## Dogs [#pets]', 'web/guide/c.md': '---\nslug: /guide/sea\n---\n', 'web/.vuepress/public/p.png': '', 'web/guide/d.md': '',
  }, 'web/guide/a.md', ['/guide/b.html', '/v/guide/sea/', '/shop/cart', '/news', '@code/a.js', '![a](/p.png)', '01-b.md#fares-child', '01-b.md#pets', 'guide/c.md'], ['/guide/e', './e', './guide/c.md', 'e.md', '![a](/q.png)', '01-b.md#cats']],
  ['a page among pages with frontmatter', { 'docs/b.md': '---\ntitle: B\n---\n', 'docs/c.mdx': '## a.b' }, 'docs/a.md', ['/b', 'c.mdx#a-b'], ['./d']],
  ['a record among records', { 'docs/b.md': '---\ntitle: B\nstatus: done\n---\n', 'docs/c.md': '---\nslug: c\nstatus: done\n---\n' }, 'docs/a.md', [], ['/b']],
  ['Hugo with dates in its permalinks', { 'hugo.toml': '[permalinks]\nlog = "/:year/:slug/"' }, 'content/a.md', ['/2020/a/'], ['/d/']],
  ['Hugo with a file for each language', {
    'config/_default/hugo.toml': '', 'config/_default/languages.en.toml': 'contentDir = "content/en"', 'config/_default/languages.de.toml': 'contentDir = "content/de"', 'content/en/b.pdf': '', 'content/de/c.md': '',
  }, 'content/en/a.md', ['/b.pdf', '/de/c/'], ['/c/']],
  ['links that are still to be written', {}, 'a.md', ['#TODO', 'TBD', '<b>{% comment %}</b>[a](b.md){% endcomment %}', '#sec-Fares'], ['#todo', 'TODO.md']],
  ['notes in the folder of an agent', { 'kiosk/b.md': '' }, 'kiosk/.agents/notes.md', ['b.md'], ['c.md']],
  ['MkDocs and a folder outside it', { 'mkdocs.yml': '', 'src/a.py': '', 'docs/x/b.md': '' }, 'docs/a.md', ['../src/'], ['x/']],
  ['mdBook with a preprocessor', { 'book.toml': '[preprocessor.rules]' }, 'src/a.md', ['fares.child'], ['b.md', '![a](b.png)']],
  ['a dynamic route', { 'app/boats/[name]/page.tsx': '', 'app/boats/b.mdx': '', 'app/boats/c.mdx': '' }, 'app/a.mdx', ['/boats/puffin'], ['./d']],
  ['the docs of a crate', { 'Cargo.toml': '' }, 'src/docs/a.md', ['Router', '`Router`'], ['b.md']],
  ['a host with redirects, and the output of other tools', {
    'mkdocs.yml': '', 'docs/_redirects': '/old/* /new/:splat\n/* /404.html 404', 'vercel.json': '{"redirects":[{"source":"/v/:n/fares"}]}', 'netlify.toml': '[[redirects]]\nfrom = "/tides/"',
  }, 'docs/a.md', ['/old/b/', '/v/1/fares', '/tides', '/llms.txt', '../javadoc/Boat.html'], ['/v/1/dogs', '/new/', 'api/b.md']],
  ['pages that a script copies in', {
    'mkdocs.yml': '', 'deploy.sh': 'cp boats/README.md docs/boats.md\ncp -f NEWS.md "$ROOT/docs"\ntool --help > docs/cli.md\ncat docs/gone.md',
  }, 'docs/a.md', ['boats.md', 'NEWS.md', 'cli.md'], ['gone.md']],
  ['a README that is copied into a site', { 'mkdocs.yml': 'site_url: https://a.example/ferry/' }, 'boats/README.md', ['/ferry/fares/'], ['./ferry/fares.md']],
  ['a part of a page', { 'mkdocs.yml': '', 'docs/b.md': '--8<-- "parts/a.md"' }, 'parts/a.md', ['c.md', '#any'], []],
  ['a Docusaurus version that the build makes', { 'docusaurus.config.js': '', 'versions.json': '["2"]' }, 'docs/a.md', ['/docs/b'], ['/b']],
  ['a Jekyll collection of texts', { '_config.yml': 'collections: { boats: { output: true } }', '_boats/b.txt': FRONT }, 'a.md', ['/boats/b.html'], ['/boats/c.html']],
  ['the files of a Jekyll collection', { '_config.yml': 'collections: { pages: { output: true, permalink: "/:path/" } }', '_pages/a/p.png': '' }, '_pages/a.md', ['![a](p.png)'], ['![a](q.png)']],
  ['Docusaurus with a final slash', { 'docusaurus.config.js': 'export default { trailingSlash: true }', 'docs/y/b.md': '' }, 'docs/x/a.md', ['../y/b', '../../y/b'], ['../../z/b']],
  ['a component of a VitePress theme', { '.vitepress/config.js': '', 'guide/b.md': '' }, '.vitepress/theme/a.md', ['/guide/b'], ['./c.md']],
  ['a translation', { 'b.md': '## Fares', 'b.fr.md': '## Tarifs' }, 'a.fr.md', ['b.md#tarifs', 'b.md#fares'], ['b.md#chiens']],
  ['Doxygen', { 'doc/Doxyfile.in': '', 'doc/b.md': '' }, 'doc/a.md', ['doc/b.md'], ['doc/c.md']],
  ['a page with a dot in its name', { 'docs/up/1.x.mdx': '' }, 'docs/a.mdx', ['/up/1.x'], ['/up/2.x']],
  ['a Hugo page without a body', { 'hugo.toml': '', 'content/b.md': FRONT, 'content/c.md': `${FRONT}Text\n\n---\n` }, 'content/a.md', ['/b/#any'], ['/c/#any']],
  ['Mintlify below a base path', { 'docs.json': '{"navigation":{}}', 'b.mdx': '' }, 'a.mdx', ['/docs/b'], ['/docs/c']],
  ['fragments that are not places', { 'docs/b.md': '', 'README.md': '' }, 'a.md', ['/#any', '<a href="#badge"><img src="docs/b.md"></a>'], ['#docs/c']],
  ['a README beside such pages', { 'pages/_category_.yml': '', 'pages/b.md': '' }, 'README.md', ['pages/b.md'], ['pages/b']],
  ['placeholders for numbers', {}, 'a.md', ['adr-NNN-map.png', 'XXXX.md', 'log/YYYY-MM-DD.md'], ['ANNNA.md']],
  ['flat Zensical', { 'zensical.toml': '[project]\nuse_directory_urls = false', 'docs/b.md': '' }, 'docs/a.md', ['b.html'], ['../c/']],
  ['Hugo', {
    'config/_default/config.toml': 'baseURL = "https://a.example/ferry/"\n[permalinks]\nposts = "/news/:year/:title/"',
    'content/x/B.md': '+++\naliases = ["/old/"]\n+++', 'content/x/c/index.md': '', 'content/x/c/p.png': '',
  }, 'content/a.md', ['/ferry/x/', '/x/b/', '/old', 'x/B.md', '/x/c/p.png', '/ferry/news/2020/a/', '/ferry/tags/a', '/other-site/'], ['/ferry/x/d/', '/x/d/', 'x/d.md']],
  ['Hugo with shortcodes, and a section in its permalinks', {
    'hugo.toml': '[permalinks]\nlog = "/:section/:year/:slug/"', 'content/b.md': '{{% note %}}\nText\n{{% /note %}}', 'content/c.md': '{{< list >}}',
  }, 'content/a.md', ['/log/2020/a/', '/c/#any'], ['/d/', '/b/#any']],
  ['Hugo with a render hook', { 'hugo.toml': '', 'layouts/_markup/render-link.html': '', 'content/x/B.md': '' }, 'content/a.md', ['g', '/x/B', 'x/B'], ['/x/c']],
  ['Jekyll', { 'docs/_config.yml': 'baseurl: /ferry', 'docs/b.md': '---\nredirect_from: /old/\n---\n' }, 'docs/a.md', ['b.md', 'b.html', '/ferry/b', '/ferry/old/', '{{site.url}}/x'], ['c.html', '/ferry/c']],
  ['Starlight', {
    'astro.config.mjs': "import starlight from '@astrojs/starlight'\nexport default defineConfig({ integrations: [starlight({ locales: { root: {}, de: {} } })] })",
    'src/content/docs/North Pier.md': '', 'src/content/docs/c.md': '---\nslug: x/y\n---\n', 'src/pages/boats/[name].astro': '', 'src/assets/a.png': '',
  }, 'src/content/docs/a.md', ['../north-pier/', '/de/north-pier/#_top', '/x/y', '/boats/puffin', '![a](../../assets/a.png)'], ['./c.md', '/c/', '/de/d/']],
  ['mdBook', { 'book.toml': '[output.html.redirect]\n"/old.html" = "b.html"', 'src/b.md': '{{#include x.md}}' }, 'src/a.md', ['b.html#any', 'old.html', 'print.html', '../std/index.html'], ['c.md', '#any']],
  ['Mintlify', {
    'docs/docs.json': '{"navigation":{},"redirects":[{"source":"/old/:slug*"}]}', 'docs/x/b.mdx': '<Accordion title="Day tickets">\n  Text\n</Accordion>',
  }, 'docs/x/a.mdx', ['/x/b#day-tickets', './b', '/old/a/b', '<Card href="/x/b" src="y" />'], ['/b', './b.mdx', '<Card href="/x/c" />']],
  ['MyST', { 'conf.py': 'extensions = ["myst_nb"]', 'b.rst': '.. _Day-Fares:\n\nFares\n=====' }, 'x/a.md', ['/b', '../b.rst', 'day-fares', '#day-fares'], ['b', '#night-fares']],
  ['docsify', { 'docs/index.html': "<script>window.$docsify = { alias: { '/log.*': 'x' } }</script>", 'docs/x/b.md': '## 1 Fare\n## Dogs :id=pets', 'docs/x/p.png': '' },
    'docs/x/a.md', ['x/b', 'x/b.md?id=_1-fare', 'x/b#pets', '/logbook', '![a](p.png)'], ['b.md', 'x/b?id=cats']],
  ['Obsidian', { '.obsidian/app.json': '{}', 'x/Puffin.md': '## Day tickets\n\nText ^b1', 'x/p.png': '' },
    'a.md', ['[[Puffin#Day tickets|a]]', '[[puffin#^b1]]', '![[p.png]]', 'Puffin.md#Day%20tickets', '<b>`[[code]]`</b>'], ['[[Gannet]]', '[[Puffin#Night]]', '[[Puffin#^b2]]']],
  ['a README beside a site', { 'mkdocs.yml': '', 'docs/b.md': '## Wind & tide' }, 'README.md', ['docs/b.md#wind--tide'], ['docs/b.md#wind-tide', 'docs/b']],
  ['HTML', { 'a.png': '' }, 'a.md', ['<!-- <img src="x.png"> -->', '<img srcset="a.png 1x,a.png 2x">'], ['<img srcset="a.png 1x, b.png 2x">', "<video poster='b.png'>", '<a href=#x>a</a>']],
  ['a list of contributors', {}, 'a.md', ['![a](https://avatars.githubusercontent.com/u/0)', '<a href="#ideas-deck" title="Ideas">a</a>', '#talk-deck "Talks"'], ['#ideas-mate']],
  ['MDX with imports', {
    'docusaurus.config.js': '', 'docs/b.mdx': "import Box from './box'\n\n<Box>a</Box>", 'docs/c.mdx': "import List from './list'\n\n<List />",
  }, 'docs/a.md', ['c.mdx#any', 'b.mdx/'], ['b.mdx#any']],
  ['MyST with other projects', { 'conf.py': '["myst_parser", "sphinx.ext.intersphinx"]' }, 'a.md', ['#any', 'any'], ['/any', 'any.md']],
  ['a file of a skill', { 's/SKILL.md': '', 's/refs/b.md': '' }, 's/refs/a.md', ['refs/b.md', 'b.md'], ['refs/c.md']],
]

test.each(SITES)('%s', async (_, files, page, working, broken) => {
  const { findings } = await run({ ...files, [page]: FRONT + linking([...working, ...broken]) })
  const all = [...working, ...broken]
  expect(findings.map(({ at }) => all[(at.line - 5) / 2])).toEqual(broken)
})

test.each([
  ['README.md', '', 2],
  ['docs/a.md', '', 2],
  ['docs/a.md', '---\ntitle: A\n---\n', 0],
  ['content/a.md', '', 0],
])('beside a web framework, %s with frontmatter %j has %i broken links', async (page, front, count) => {
  const text = `${front}## a.b\n\n${linking(['/fares', '#a-b'])}`
  expect((await run({ 'next.config.js': '', [page]: text })).findings).toHaveLength(count)
})

test('an index may list its records by their addresses', async () => {
  const config = { kinds: { rfc: { files: 'docs/rfcs/*.md', index: 'docs/all.md' } } }
  const files = {
    'mkdocs.yml': '',
    'docs/all.md': '- [a](../rfcs/a/)',
    'docs/rfcs/a.md': FRONT,
    'docs/rfcs/b.md': FRONT,
  }
  const { findings } = await lint(await repositoryOf(files, { config }))
  expect(findings.map(({ subject }) => subject)).toEqual(['docs/rfcs/b.md'])
})

test.each([
  ['../b/', ['STATE.FROZEN']],
  ['../gone/', []],
])('in a frozen page, replacing the address %s gives %j', async (url, codes) => {
  const config = {
    kinds: { rfc: { files: 'docs/a.md', lifecycle: { key: 'status', frozen: { in: ['final'] } } } },
  }
  const page = (to) => ({ 'docs/a.md': `---\nstatus: final\n---\n\n[a](${to})\n` })
  const base = { 'mkdocs.yml': '', 'docs/b.md': '', 'docs/c.md': '', ...page(url) }
  const { findings } = await lint(await repositoryOf(page('../c/'), { base, config }))
  expect(findings.map(({ code }) => code)).toEqual(codes)
})

test.each([
  ['mkdocs.yml', 'a: [', 'docs/a.md'],
  ['docusaurus.config.js', 'export default {{', 'docs/a.md'],
  ['hugo.toml', '= 1', 'content/a.md'],
  ['docs.json', '{"navigation": ', 'a.mdx'],
])('an unreadable %s leaves addresses unjudged, with a note', async (config, text, page) => {
  const { findings, notes } = await run({
    [config]: text,
    [page]: linking(['/x/', '../y', '#z', './gone.md']),
  })
  expect(findings.map(({ subject }) => subject)).toEqual(['./gone.md'])
  expect(notes).toEqual([expect.stringContaining(`${config} cannot be read`)])
})

test.each([
  [{}, { root: 'docs', generator: 'mkdocs' }, ['b']],
  [{ 'mkdocs.yml': '' }, { root: 'docs', generator: 'mkdocs' }, ['b']],
  [{ 'mkdocs.yml': '' }, { root: 'docs', generator: 'github' }, ['../b/', 'b']],
  [{ 'mkdocs.yml': '' }, { root: '.', generator: 'github' }, ['../b/', 'b']],
])('with %j, the config may declare %j', async (files, site, broken) => {
  const pages = { 'docs/a.md': linking(['../b/', 'b']), 'docs/b.md': '' }
  const { findings } = await run({ ...files, ...pages }, { config: { sites: [site] } })
  expect(findings.map(({ subject }) => subject)).toEqual(broken)
})

const routes = (count, name = 'gone') => Array.from({ length: count }, (_, index) => `/${name}${index}.md`)

test.each([
  [9, 0, 9],
  [10, 9, 0],
  [10, 10, 10],
])('of %i failing and %i working links of one form, %i are reported', async (failing, working, reported) => {
  const targets = routes(working, 'page').map((url) => [url.slice(1), ''])
  const links = linking([...routes(failing), ...routes(working, 'page')])
  const { findings, notes } = await run({ ...Object.fromEntries(targets), 'docs/a.md': links })
  expect([findings.length, notes.length]).toEqual([reported, reported === 0 ? 1 : 0])
})

test('samples in code do not count as links that work', async () => {
  const samples = `\`\`\`\n${'[a](/docs/a.md)\n'.repeat(11)}\`\`\`\n`
  const { findings, notes } = await run({ 'docs/a.md': linking(routes(10)), 'docs/b.md': samples })
  expect([findings.length, notes.length]).toEqual([0, 1])
})

test('a house style hides no link whose target the change deleted, and ending one blames no change', async () => {
  const base = { 'docs/a.md': linking([...routes(10), '/b.md']), 'b.md': '' }
  expect((await run({ 'b.md': null }, { base })).findings.map(({ subject }) => subject)).toEqual(['/b.md'])
  expect((await run({ 'docs/a.md': linking(routes(9)) }, { base })).findings).toEqual([])
})

test('no doubt hides a link whose target the change deleted', async () => {
  const base = {
    'rfc-template.md': '[a](b.md)',
    'docs/a.mdx': '[a](../b.md) [b](/b.md)',
    'b.md': '',
    'docs/x/b.md': '',
  }
  expect((await run({ 'b.md': null }, { base })).findings).toHaveLength(3)
})

test('allow takes patterns for files and for anchors', async () => {
  const rules = { 'LINK.FILE': { allow: ['api/*'] }, 'LINK.ANCHOR': { allow: ['#op-*'] } }
  const { findings } = await run(
    { 'a.md': linking(['api/a/b.md', 'apis.md', '#op-1', '#x']) },
    { config: { rules } },
  )
  expect(findings.map(({ subject }) => subject)).toEqual(['apis.md', '#x'])
})

const PROSE = '# Fares\n\n## Day\n\nOne.\n'

// prettier-ignore
test.each([
  [{}, 'docs', ['./b.md#day', '/docs/b.md?plain=1', '<img src="b.md">'], ['./x/c.md#day', '/docs/x/c.md?plain=1', '<img src="x/c.md">']],
  [{ 'hugo.toml': 'baseURL = "https://a.example/f/"' }, 'content', ['/f/b/#day', '../b', 'b.md'], ['/f/x/c/#day', '../x/c', 'x/c.md']],
  [{ 'docs/.vitepress/config.js': '' }, 'docs', ['/b', './b.html', '/b.md'], ['/x/c', './x/c.html', '/x/c.md']],
  [{ 'docusaurus.config.js': '' }, 'docs', ['/docs/b', '@site/docs/b.md', 'b'], ['/docs/x/c', '@site/docs/x/c.md', 'x/c']],
  [{ 'v/.obsidian/a.json': '' }, 'v', ['[[b#Day|fares]]'], ['[[c#Day|fares]]']],
])('with %j, a renamed target is followed in the form of each link', async (site, folder, before, after) => {
  const base = { ...site, [`${folder}/a.md`]: linking(before), [`${folder}/b.md`]: PROSE }
  const repo = await repositoryOf({ [`${folder}/b.md`]: null, [`${folder}/x/c.md`]: PROSE }, { base })
  expect(planFixes(repo, { only, onlyNew: true }).repo.document(`${folder}/a.md`).text).toBe(linking(after))
})

test('the links of a renamed file and a wrong letter case are fixed, and a namesake is not', async () => {
  const page = (...urls) => PROSE + linking(urls)
  const base = { 'a.md': page('b.md', '/B.md', 'c.md'), 'b.md': '', 'y/c.md': '' }
  const repo = await repositoryOf({ 'a.md': null, 'x/a.md': base['a.md'] }, { base })
  expect(planFixes(repo, { only }).repo.document('x/a.md').text).toBe(page('../b.md', '/b.md', 'c.md'))
})

test('a link is repointed in a frozen document too', async () => {
  const config = {
    kinds: { rfc: { files: 'rfcs/*.md', lifecycle: { key: 'status', frozen: { in: ['final'] } } } },
  }
  const base = { 'rfcs/a.md': '---\nstatus: final\n---\n\n[a](../b.md)\n', 'b.md': PROSE }
  const { repo, result } = planFixes(await repositoryOf({ 'b.md': null, 'c.md': PROSE }, { base, config }))
  expect([repo.document('rfcs/a.md').text.includes('../c.md'), result.findings]).toEqual([true, []])
})
