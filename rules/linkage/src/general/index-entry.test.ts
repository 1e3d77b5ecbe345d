import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { frontmatter } from '../examples.ts'
import check from './index-entry.ts'

const { lint, fix } = tester(check)
const scene = (more, index = 'rfcs/README.md') => ({
  config: { kinds: { rfc: { files: 'rfcs/**/*.md', index } }, ...more },
})
const rfcs = { 'rfcs/a.md': frontmatter(), 'rfcs/b c/rfc.md': frontmatter('title: "Fares [new]"') }
const indexed = (text) => ({ ...rfcs, 'rfcs/README.md': frontmatter() + text })
const ENTRY = '[Fares \\[new\\]](b%20c/rfc.md)'

test.each(['[b](b%20c/rfc.md#top)', '[b](</rfcs/b c/>)', '[b]\n\n[b]: b%20c'])('counts %s', async (link) => {
  expect(await lint(indexed(`[a](./a.md) ${link}`), scene())).toEqual([])
})

test.each(['`[a](a.md)`', '<!-- [a](a.md) -->', '![a](a.md)', '[a]: a.md', '[all](.)'])(
  'does not count %s',
  async (link) => {
    expect(await lint(indexed(`[b](b%20c)\n\n${link}`), scene())).toEqual([
      'rfcs/README.md rfcs/a.md is not linked here; add an entry for it',
    ])
  },
)

test('asks for an index once, and only when there is something to list', async () => {
  expect(await lint(rfcs, scene())).toEqual([
    'rfcs/README.md the index is missing; create it, with a link to every rfc',
  ])
  expect(await lint({}, scene())).toEqual([])
})

test('asks for no entry of an ignored document', async () => {
  expect(await lint(indexed('[b](b%20c)'), scene({ ignore: ['rfcs/a.md'] }))).toEqual([])
})

test.each([
  ['1. [a](a.md)\n\nSee [a](a.md).\n', `1. [a](a.md)\n2. ${ENTRY}\n\nSee [a](a.md).\n`],
  ['| n | rfc |\n|-|-|\n| 1 | [a](a.md) |\n', `| n | rfc |\n|-|-|\n| 1 | [a](a.md) |\n|  | ${ENTRY} |\n`],
  ['See [a](a.md).\n', `See [a](a.md).\n\n- ${ENTRY}\n`],
])('adds an entry to %j', async (before, after) => {
  expect(await fix(indexed(before), scene())).toEqual({ 'rfcs/README.md': frontmatter() + after })
})

test('writes no Markdown into another format', async () => {
  expect(await fix({ ...rfcs, 'index.yaml': 'a: 1\n' }, scene({}, 'index.yaml'))).toEqual({})
})
