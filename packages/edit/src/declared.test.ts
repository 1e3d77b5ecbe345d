// The commands, on kinds that a config declares.
import { repositoryOf } from '@agency-lint/testing'
import { describe, expect, test } from 'vitest'
import * as edit from './index.ts'

const RFC = {
  path: 'text/{id:number}-{slug}.md',
  metadata: 'body',
  id: 'id',
  schema: { properties: { Status: { enum: ['Draft', 'Final'] } } },
  edges: { Needs: { to: 'rfc', split: ',', match: '^RFC-(\\d+)$' } },
  mentions: [{ pattern: 'RFC-(\\d+)', to: 'rfc' }],
}
const FILES = {
  'text/0007-berths.md': '# Berths\n\n- Status: **Final**\n',
  'text/0008-fares.md':
    '# Fares\n\n- Status: Draft\n- Needs: RFC-8, [RFC-7](0007-berths.md)\n\n## Why\n\nSee RFC-007.\n\n### Cost\n\nFour.\n',
}
const open = (files = FILES, rfc = RFC) => repositoryOf(files, { config: { kinds: { rfc } } })
const texts = ({ files }) =>
  Object.fromEntries([...files].map(([path, bytes]) => [path, Buffer.from(bytes).toString()]))
const existsIn = (repo) => (path) => repo.has(path)
const set = (key, value) => ({ type: 'set', key, value })

describe('edit', () => {
  test('writes a labelled line, and says what that breaks', async () => {
    const repo = await open()
    const operations = [set('Status', 'Finl'), { type: 'append', key: 'Needs', value: 'RFC-9' }]
    const plan = edit.planKeys(repo, repo.document('text/0007-berths.md'), operations)
    expect(Object.values(texts(plan))).toEqual(['# Berths\n\n- Status: **Finl**\n- Needs: RFC-9\n'])
    expect(edit.notesOnFaults(repo, plan)).toEqual([
      expect.stringContaining('Draft or Final'),
      expect.stringContaining('"9"'),
    ])
  })

  test.each([
    ['a.yaml', 'a:\n  b: 1 # one\nc: 2\n', set('a.b', 'x'), 'a:\n  b: x # one\nc: 2\n'],
    ['a.yaml', 'a:\n  b: 1\nc: 2\n', set('a.d.e', 'x'), 'a:\n  b: 1\n  d:\n    e: x\nc: 2\n'],
    ['a.yaml', 'a:\nc: 2\n', { type: 'append', key: 'a.b', value: 'x' }, 'a:\n  b:\n    - x\nc: 2\n'],
    ['a.yaml', 'a:\n  b: 1\nc: 2\n', { type: 'unset', key: 'a.b' }, 'a:\nc: 2\n'],
    ['a.yaml', 'a:\n  - b: 1\n', set('a.0.b', 'x'), 'a:\n  - b: x\n'],
    ['a.yaml', 'a.b: 1\n', set('a.b', 'x'), 'a.b: x\n'],
    ['a.json', '{ "c": 2 }\n', set('a.b', 'x'), '{ "c": 2, "a": { "b": "x" } }\n'],
  ])('reaches a nested key of %s %j', async (path, text, operation, result) => {
    const repo = await repositoryOf({ [path]: text })
    expect(texts(edit.planKeys(repo, repo.document(path), [operation]))).toEqual({ [path]: result })
  })

  test('does not make a mapping of a value', async () => {
    const repo = await repositoryOf({ 'a.yaml': 'a: 1\n' })
    expect(() => edit.planKeys(repo, repo.document('a.yaml'), [set('a.b', 'x')])).toThrow(
      'a holds a single value',
    )
  })
})

test.each([
  ['Status=Final', ['text/0007-berths.md']],
  ['id=8', ['text/0008-fares.md']],
  ['refers-to=7', ['text/0008-fares.md']],
  ['referenced-by=8,slug=berths', ['text/0007-berths.md']],
])('query %s', async (selectors, paths) => {
  const repo = await open()
  expect(edit.query(repo, edit.scopeOf(repo).documents, edit.parseSelectors(selectors))).toEqual(paths)
})

test.each(['Stauts=Final', 'constructor=x'])('query %s is refused', async (selectors) => {
  const repo = await open()
  expect(() => edit.query(repo, edit.scopeOf(repo).documents, edit.parseSelectors(selectors))).toThrow(
    'no selector',
  )
})

test('rename of an id in a path moves the file, and edges, mentions and links follow', async () => {
  const repo = await open()
  const rename = (to) =>
    edit.planRename(repo, { from: '7', to, scope: edit.scopeOf(repo).documents }, existsIn(repo))
  const plan = edit.planOf(rename('12'))
  expect(plan.moves).toEqual([{ from: 'text/0007-berths.md', to: 'text/0012-berths.md' }])
  expect(texts(plan)['text/0008-fares.md']).toContain(
    'RFC-8, [RFC-12](0012-berths.md)\n\n## Why\n\nSee RFC-012.',
  )
  expect(() => rename('08')).toThrow('already has')
  expect(() => rename('x')).toThrow('would not fit')
})

test('mv repoints edges by path, to the folder and from it', async () => {
  const files = { 'k/a/kep.yaml': 'see: [/k/b/, ../b/kep.yaml]\n', 'k/b/kep.yaml': 'see: ../a\n' }
  const repo = await open(files, { files: 'k/**/kep.yaml', edges: { see: { to: 'rfc', by: 'path' } } })
  expect(texts(edit.planOf(edit.planMove(repo, { from: 'k/b', to: 'k/old/b' }, existsIn(repo))))).toEqual({
    'k/a/kep.yaml': 'see: [/k/old/b/, ../old/b/kep.yaml]\n',
    'k/old/b/kep.yaml': 'see: ../../a\n',
  })
})

test('section reaches a deeper heading, and keeps to its level', async () => {
  const repo = await open()
  const path = 'text/0008-fares.md'
  const change = (operation) =>
    texts(edit.planSection(repo, repo.document(path), { name: 'Cost' }, operation))[path]
  expect(change({ type: 'insert-after', heading: 'Gain', text: 'Five.' })).toMatch(
    /Four.\n\n### Gain\n\nFive.\n$/,
  )
  expect(() => change({ type: 'append', text: '### Other' })).toThrow('use ####')
})

describe('new', () => {
  const create = async (files, rfc, ...given) => {
    const repo = await open(files, rfc)
    return texts(edit.planNew(repo, repo.kind('rfc'), { slug: 'night-boats', set: given }, existsIn(repo)))
  }

  test('takes the next number, and writes what the state requires', async () => {
    const schema = { required: ['Start Date', 'Owner'], properties: { 'Start Date': { format: 'date' } } }
    const when = [{ if: { Status: 'Draft' }, sections: [{ name: 'Open', level: 3 }] }]
    const rfc = { ...RFC, schema, sections: ['Why'], lifecycle: { key: 'Status', order: ['Draft'] }, when }
    expect(await create(FILES, rfc)).toEqual({
      'text/0009-night-boats.md':
        '# Night boats\n\n- Start Date: 2026-03-05\n- Owner:\n- Status: Draft\n\n## Why\n\n### Open\n',
    })
  })

  test('fills in the table of a template', async () => {
    const files = { 't.md': '| Key | Value |\n|---|---|\n| Owner | |\n' }
    expect(await create(files, { ...RFC, template: 't.md' }, ['Status', 'Draft'], ['Owner', 'deck'])).toEqual(
      {
        'text/0001-night-boats.md': '| Key | Value |\n|---|---|\n| Owner | deck |\n| Status | Draft |\n',
      },
    )
  })

  test('starts from the template, which is no document, and starts the index', async () => {
    const files = {
      'r/template.md': '---\ntags:\n  - z\nid: RFC-00\n---\n\n## Cost\n',
      'r/a.md': '---\nid: RFC-09\n---\n',
    }
    const rfc = {
      files: 'r/*.md',
      id: 'id',
      sections: ['Why', 'Cost'],
      template: 'r/template.md',
      index: 'README.md',
    }
    expect(await create(files, rfc, ['tags', 'a'])).toEqual({
      'r/night-boats.md': '---\ntags:\n  - a\nid: RFC-10\n---\n\n## Why\n\n## Cost\n',
      'README.md': '- [r/night-boats.md](r/night-boats.md)\n',
    })
  })

  test.each([
    ['yaml', 'id: night-boats\nfare: 4\n'],
    ['json', '{"id": "night-boats", "fare": 4}\n'],
    ['toml', 'fare = "4"\nid = "night-boats"\n'],
  ])('writes %s', async (ending, text) => {
    expect(await create({}, { files: `r/*.${ending}`, id: 'id' }, ['fare', '4'])).toEqual({
      [`r/night-boats.${ending}`]: text,
    })
  })

  test.each([
    [['id', '7'], 'already'],
    [['slug', '../up'], 'cannot be the slug'],
  ])('refuses %j', async (pair, message) => {
    await expect(create(FILES, RFC, pair)).rejects.toThrow(message)
  })
})

test('a kind is inferred from what nearly all have, and the rest are outliers', async () => {
  const page = (n) =>
    `# Pier ${n}\n\n- Status: ${n === 5 ? 'Darft' : n % 2 ? 'Draft' : 'Final'}\n- Version: 1\n${n > 6 ? `- Requires: RFC-1, RFC-${n === 9 ? 44 : 2}\n` : ''}\n${n === 3 ? '' : '## Why\n'}`
  const files = Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => [`rfcs/0${n}-pier.md`, page(n)]))
  const repo = await repositoryOf({ ...files, 'rfcs/README.md': '', 'rfcs/00-template.md': '' })
  const { name, kind, outliers } = edit.inferKind(repo, 'rfcs/*.md')
  expect({ [name]: kind }).toEqual({
    rfc: {
      files: ['rfcs/*.md', '!rfcs/README.md'],
      path: 'rfcs/{id:number}-{slug}.md',
      metadata: 'body',
      id: 'id',
      schema: { required: ['Status', 'Version'], properties: { Status: { enum: ['Draft', 'Final'] } } },
      sections: ['Why'],
      edges: { Requires: { to: 'rfc', split: ',', match: '^RFC-(\\d+)$' } },
      template: 'rfcs/00-template.md',
    },
  })
  expect(outliers.map(({ path }) => path).sort()).toEqual([
    'rfcs/03-pier.md',
    'rfcs/05-pier.md',
    'rfcs/09-pier.md',
  ])
})
