import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { PROJECT_ROOT, Scratch } from '@agency-lint/testing'
import { describe, expect, test } from 'vitest'

const pack = (check) =>
  `export default { name: 'own', checks: [{ code: 'OWN.WORD', name: 'own/word', tier: 'strict', docs: { summary: 'No word is shouted.' },
    each: ({ repo }) => repo.documents('*.md'), ${check} }] }`

const SHOUTING = pack(`options: { word: { default: 'STOP', description: 'The word.' } },
  *judge({ text, tree }, { options: { word } }) {
    const start = text.indexOf(word)
    const fix = { title: 'lower it', splices: () => [{ start, end: start + word.length, text: word.toLowerCase() }] }
    if (start !== -1) yield { message: word + ' is shouted', at: tree.children.at(-1), fix }
  }`)

const withPlugin = (source, config = '') =>
  new Scratch({
    'agency-lint.yaml': `plugins: [./own.mjs]\n${config}`,
    'own.mjs': source,
    'a.md': '# A\r\n\r\nSTOP now.\r\n',
  })

describe('a pack of the user', () => {
  test('reports at an mdast node, and is explained and fixed like ours', async () => {
    const repo = withPlugin(SHOUTING)
    expect(await repo.run()).toMatchObject({
      status: 1,
      lines: ['a.md::ERROR:OWN.WORD:STOP is shouted (line 3)'],
    })
    expect((await repo.run(['explain', 'OWN.WORD'])).stdout).toContain('No word is shouted.')
    expect((await repo.run(['--fix'])).status).toBe(0)
    expect(repo.read('a.md')).toBe('# A\r\n\r\nstop now.\r\n')
  })

  test('has tiers, options, waivers and --new', async () => {
    const repo = withPlugin(SHOUTING, 'rules:\n  own: { tier: advisory, word: now }\n')
    expect((await repo.run()).lines).toEqual(['a.md::WARN:OWN.WORD:now is shouted (line 3)'])
    expect((await repo.run(['--new'])).lines).toEqual([])
    repo.write({ 'tools/.frontmatter-waivers': 'a.md\tOWN.WORD\tA quotation\t-\n' })
    expect((await repo.run()).lines).toEqual([])
  })

  test('is excused by a comment, except for what it finds by comparing with the base', async () => {
    const judge = `*judge({ path, text }, { repo }) {
      yield { message: 'is shouted' }
      if (repo.base && repo.base.document(path).text !== text) yield { message: 'was edited' }
    }`
    const repo = withPlugin(pack(judge))
    repo.write({ 'a.md': '<!-- agency-lint-disable own -->\n' })
    expect((await repo.run()).lines).toEqual(['a.md::ERROR:OWN.WORD:was edited'])
  })

  test('is excused for a finding that will stay once the change is history', async () => {
    const judge = `*judge(_, { repo }) {
      if (repo.changes.has('x.sh') || repo.snapshot.history.deletions().has('x.sh')) yield { message: 'is gone' }
    }`
    const repo = new Scratch({
      'agency-lint.yaml': 'plugins: [./own.mjs]',
      'own.mjs': pack(judge),
      'x.sh': '',
    })
    repo.write({ 'x.sh': null, 'a.md': '' })
    expect((await repo.run()).lines).toEqual(['a.md::ERROR:OWN.WORD:is gone'])
    repo.write({ 'a.md': '<!-- agency-lint-disable own -->\n' })
    expect((await repo.run()).lines).toEqual([])
  })

  test('may be a package that is an ES module only', async () => {
    const repo = withPlugin(null)
    repo.write({
      'agency-lint.yaml': 'plugins: [own-pack]',
      'node_modules/own-pack/package.json': '{ "exports": { "import": "./pack.mjs" } }',
      'node_modules/own-pack/pack.mjs': SHOUTING,
    })
    expect((await repo.run()).lines).toHaveLength(1)
  })

  test('is judged anew when it changes, whatever is cached', () => {
    const repo = withPlugin(SHOUTING)
    expect(repo.spawn().status).toBe(1)
    repo.replace('own.mjs', "'STOP'", "'HALT'")
    expect(repo.spawn().status).toBe(0)
  })

  test.each([
    ['is missing', null, 'agency-lint.yaml:1: the plugin ./own.mjs does not exist'],
    [
      'throws as it loads',
      'throw new Error("no licence")',
      'the plugin ./own.mjs cannot be loaded: no licence',
    ],
    ['exports no pack', 'export default 3', 'the plugin ./own.mjs is no pack'],
    ['has a check without a judge', pack(''), 'the check own/word needs the functions each and judge'],
    [
      'throws in a check',
      pack('judge() { throw new Error("lost") }'),
      'the check own/word failed on a.md: lost',
    ],
    ['has an async check', pack('async judge() { throw new Error("lost") }'), 'cannot be async'],
    ['yields text', pack('*judge() { yield "bad" }'), 'a problem must be an object with a message'],
    [
      'takes a name of ours',
      SHOUTING.replace("'own'", "'input'").replace('own/word', 'input/limit'),
      'two checks are named input/limit',
    ],
  ])('that %s is exit 2, in one line', async (_, source, cause) => {
    const { status, stdout, stderr } = await withPlugin(source).run()
    expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([2, '', [expect.stringContaining(cause)]])
  })
})

describe('remark plugins', () => {
  function withRemark(plugins, files) {
    const repo = new Scratch({
      'agency-lint.yaml': `remark: ${plugins}\n`,
      '.gitignore': 'node_modules\n',
      ...files,
    })
    symlinkSync(join(PROJECT_ROOT, 'node_modules'), repo.at('node_modules'))
    return repo
  }
  const PAGE = { 'a.md': '---\ntitle: A\n---\n# A\n\n[b]()\n\n# A\n' }

  test.each(['satteri', 'remark'])('report as advisory in our format, on the tree of %s', async (parser) => {
    const repo = withRemark('[remark-lint-no-empty-url, remark-lint-no-duplicate-headings]', PAGE)
    expect(await repo.run([], { variables: { AGENCY_LINT_PARSER: parser } })).toMatchObject({
      status: 0,
      lines: [
        expect.stringMatching(/^a\.md::WARN:REMARK\.NO-EMPTY-URL:Unexpected empty link URL.* \(line 6\)$/),
        expect.stringMatching(/^a\.md::WARN:REMARK\.NO-DUPLICATE-HEADINGS:.* \(line 8\)$/),
      ],
    })
  })

  test('are excused by comments and overrides', async () => {
    const page = '<!-- agency-lint-disable-next-line REMARK.NO-EMPTY-URL -->\n[b]()\n\n[c]()\n'
    const config = '[remark-lint-no-empty-url]\noverrides: [{ files: b.md, rules: { remark: off } }]'
    const { lines } = await withRemark(config, { 'a.md': page, 'b.md': page }).run()
    expect(lines).toEqual([expect.stringMatching(/^a\.md::WARN:REMARK.* \(line 4\)$/)])
  })

  test('may be asynchronous, take options, and see the frontmatter', async () => {
    const own =
      'export default (word) => async (tree, file) => void file.message(word + tree.children[0].value, tree.children[1])'
    const repo = withRemark('[[./slow.mjs, "has "]]\nrules: { remark: strict }', { ...PAGE, 'slow.mjs': own })
    expect((await repo.run()).lines).toEqual(['a.md::ERROR:REMARK.SLOW:has title: A (line 4)'])
  })

  test.each([
    ['[remark-lint-nothing]', 'the plugin remark-lint-nothing is not installed'],
    ['[remark-lint-no-empty-url, ./bad.mjs]', 'the plugin ./bad.mjs failed on a.md: lost'],
  ])('%s is exit 2', async (plugins, cause) => {
    const repo = withRemark(plugins, {
      ...PAGE,
      'bad.mjs': 'export default () => () => { throw new Error("lost") }',
    })
    expect(await repo.run()).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
  })
})
