import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './limit.ts'

const { lint } = tester(check)
const scene = { config: { kinds: { note: { files: 'note.*' } } } }
const stairs = (steps, step) =>
  Array.from({ length: steps }, (_, depth) => `${'  '.repeat(depth)}${step}\n`).join('')
const aliases = Array.from(
  { length: 6 },
  (_, n) => `k${n + 1}: &k${n + 1} [${Array(9).fill(`*k${n}`)}]\n`,
).join('')
const bomb = `---\nk0: &k0 x\n${aliases}---\n`

test.each([
  ['size', 'note.md', 'word '.repeat(2_200_000), 'is over 10 MB'],
  ['quotes', 'note.md', `${'> '.repeat(100_000)}a\n`, 'nests Markdown'],
  ['lists on one line', 'note.md', `${'- '.repeat(201)}a\n`, 'nests Markdown'],
  ['indented lists', 'note.md', stairs(201, '- a'), 'nests Markdown'],
  ['YAML in brackets', 'note.md', `---\na: ${'['.repeat(50_000)}${']'.repeat(50_000)}\n---\n`, 'nests'],
  ['indented YAML', 'note.yaml', stairs(202, 'a:'), 'nests YAML'],
  ['JSON', 'note.json', `${'['.repeat(50_000)}${']'.repeat(50_000)}`, 'nests'],
  ['aliases', 'note.md', bomb, 'aliases that expand past 10000 nodes'],
  ['an alias of itself', 'note.yaml', 'a: &a [*a]\n', 'nests YAML'],
])('reports %s', async (_, path, text, cause) => {
  expect(await lint({ [path]: text }, scene)).toEqual([expect.stringContaining(cause)])
})

test.each([
  ['quotes at the limit', `${'>'.repeat(200)} a\n`],
  ['lists at the limit', stairs(200, '- a')],
  ['a long rule', `${'- '.repeat(300)}\n`],
  ['arrows in a code block', `\`\`\`\n${'>'.repeat(300)}\n\`\`\`\n`],
  ['frontmatter that nothing reads', bomb],
  ['a binary file', '\0\0\0'],
])('passes %s', async (_, text) => {
  expect(await lint({ 'other.md': text }, scene)).toEqual([])
})
