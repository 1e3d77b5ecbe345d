import { expect, test } from 'vitest'
import { readData } from './read.ts'
import { toPlain } from './value.ts'

const read = (block) => readData(`---\n${block}\n---\n# Title\n`, 'markdown')
const written = (block) => toPlain(read(block).root, ({ text }) => text)

test.each([
  [
    'a: 007\nb: 1.10\nc: 2026-03-02\nd: false\ne: 0x1F',
    { a: '007', b: '1.10', c: '2026-03-02', d: 'false', e: '0x1F' },
  ],
  ['a:\nb: null\nc: ~\nd: "null"', { a: '', b: '', c: '', d: 'null' }],
  ["a: \"x\\ty\" # note\nb: 'it''s'\nc: >-\n  one\n  two", { a: 'x\ty', b: "it's", c: 'one two' }],
  ['a: 1\na: 2', { a: '2' }],
  ['a: &x [1]\nb: *x', { a: ['1'], b: ['1'] }],
  ['# nothing', {}],
])('keeps scalars as written: %j', (block, expected) => {
  expect(written(block)).toEqual(expected)
})

test.each([
  ['a: b: c\nd: [1, 2]', { a: 'b: c', d: ['1', '2'] }, ['a']],
  ['a: `b`\nc: @d', { a: '`b`', c: '@d' }, ['a', 'c']],
  ['a: "say "hi" now"', { a: 'say "hi" now' }, ['a']],
  ['a:\n  - `b`\n  # note\n  - "c"', { a: ['`b`', 'c'] }, ['a']],
  ['a: *bold* text', { a: '*bold* text' }, ['a']],
  ['a: *nothing', { a: '*nothing' }, ['a']],
])('recovers what YAML rejects: %j', (block, expected, recovered) => {
  expect(written(block)).toEqual(expected)
  expect(
    read(block)
      .root.fields.filter((field) => field.recovered)
      .map(({ key }) => key),
  ).toEqual(recovered)
})

test.each([
  ['', 'the file is empty'],
  ['# Title\n', 'there is no frontmatter'],
  ['\n---\na: 1\n---\n', 'must be the first line'],
  ['---\na: 1\n', 'never closed'],
  ['---\n- a\n---\n', 'is a list'],
  ['---\na: 1\n<<<<<<< ours\nb: 2\n=======\nb: 3\n---\n', 'neither "key: value" nor "- item"'],
])('says why %j is unreadable', (text, cause) => {
  expect(readData(text, 'markdown').problem.message).toContain(cause)
})

test('places each key and value in the whole text', () => {
  const text = '--- \na: 1\nlist:\n  - "é🚢"  # note\n---\t\n'
  const [, list] = readData(text, 'markdown').root.fields
  const [item] = list.value.items
  expect([list.line, item.line, item.column, text.slice(item.start, item.end)]).toEqual([3, 4, 5, '"é🚢"'])
})

test('a key named __proto__ is a key like any other', () => {
  expect(Object.keys(written('__proto__: { a: 1 }'))).toEqual(['__proto__'])
})

test.each([
  ['json', '{\n  "a": 1,\n}', 3],
  ['yaml', 'a: 1\na: 2\n', 2],
  ['toml', 'a = 1\n[a]\n', 2],
])('broken %s is a problem with its line', (format, text, line) => {
  expect(readData(text, format).problem).toMatchObject({ reason: 'syntax', at: { line } })
})
