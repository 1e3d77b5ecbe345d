import { expect, test } from 'vitest'
import { applySplices } from '../text/splice.ts'
import { addEntry } from './lists.ts'
import { outlineOf } from './outline.ts'
import { parseMarkdown } from './parse.ts'

test.each([
  ['* [a](a)\n  more\n\nEnd\n', '* [a](a)\n  more\n* new\n\nEnd\n'],
  ['09)  [a](a)', '09)  [a](a)\n10)  new'],
  ['> - [a](a)\n', '> - [a](a)\n> - new\n'],
  ['- Group\n  - [a](a)\n', '- Group\n  - [a](a)\n  - new\n'],
  ['| n | link |\n|---|---|\n| 1 | [a](a) |\n', '| n | link |\n|---|---|\n| 1 | [a](a) |\n|  | new |\n'],
  ['See [a](a).\n', 'See [a](a).\n\n- new\n'],
  ['# Index\n', '# Index\n\n- new\n'],
])('an entry after %j', (text, result) => {
  for (const parser of ['remark', 'satteri']) {
    const tree = parseMarkdown(text, parser)
    expect(applySplices(text, [addEntry({ text, tree }, outlineOf(tree, text).links.at(-1), 'new')])).toBe(
      result,
    )
  }
})

test('further lines are indented into the item', () => {
  const text = '1. [a](a)\n'
  const tree = parseMarkdown(text, 'remark')
  const splice = addEntry({ text, tree }, outlineOf(tree, text).links[0], 'one\n\ntwo')
  expect(applySplices(text, [splice])).toBe('1. [a](a)\n2. one\n\n   two\n')
})
