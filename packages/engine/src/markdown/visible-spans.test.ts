import { describe, expect, test } from 'vitest'
import { FileTree, memorySnapshot, Reader, select, visibleLocator, visibleText } from '../index.ts'

describe.each(['remark', 'satteri'])('with %s', (parser) => {
  test.each([
    ['plain text', 'high tide', 1, 6],
    ['emphasis', '**high** _tide_', 1, 11],
    ['a wrapped item in a quote', '> - high\n>   tide', 2, 5],
    ['a hard break', 'high\\\ntide', 2, 1],
    ['escapes and character references', '\\* &mdash; &amp; &no; tide', 1, 23],
    ['a comment over two lines', 'a <!-- b\nc --> tide', 2, 7],
    ['a code span', 'a `` `high` tide ``', 1, 13],
  ])('finds a word after %s', (_, text, line, column) => {
    const document = new FileTree(memorySnapshot({ 'a.md': text }), new Reader(parser)).document('a.md')
    const [paragraph] = select(document.tree, 'paragraph')
    const index = visibleText(paragraph).indexOf('tide')
    const start = text.indexOf('tide')
    expect(visibleLocator(document, paragraph)(index, index + 4)).toEqual({
      start,
      end: start + 4,
      line,
      column,
    })
  })
})
