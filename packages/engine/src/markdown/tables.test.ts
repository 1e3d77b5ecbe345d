import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { toPlain } from '../data/value.ts'
import { FileTree } from '../files/file-tree.ts'
import { Reader } from '../files/reader.ts'
import { memorySnapshot } from '../files/snapshot.ts'
import { rowsOf } from './tables.ts'

const LAYOUT = { knownBy: ['berthId'], spellings: ['berthId'], id: { key: 'berthId', pattern: /^\d+$/ } }
const HEAD = '| Name | BERTHID |\n|---|---|\n'

describe.each(['satteri', 'remark'])('with %s', (parser) => {
  const read = (text, layout = LAYOUT) =>
    rowsOf(layout)(new FileTree(memorySnapshot({ 'a.md': text }), new Reader(parser)).document('a.md')).map(
      ({ value, problem }) => [value.line, toPlain(value), ...(problem ? [problem.message] : [])],
    )

  test('reads what a reader sees, in the tables that have the columns', () => {
    const text = `| name |\n|---|\n| x |\n\n${HEAD}| **Å🚢** \\| \`b\` | [1](a.md) |\nNorth | 2\n| | |\n| | 3 |\n`
    expect(read(text)).toEqual([
      [7, { name: 'Å🚢 | b', berthId: '1' }],
      [8, { name: 'North', berthId: '2' }],
      [10, { name: '', berthId: '3' }],
    ])
  })

  test('a row of another width gives its id and nothing else', () => {
    expect(read(`${HEAD}| a | 1 | b |\n| a |\n`)).toEqual([
      [3, { berthId: '1' }, expect.stringContaining('the row of 1 has 3 cells, and its header has 2')],
      [4, {}, 'a row has 1 cell, and its header has 2; fill it up'],
    ])
  })

  test('without an id, rows are read as a parser reads them', () => {
    const layout = { knownBy: ['name'], convert: (text) => text.split(',') }
    expect(read(`${HEAD}| a,b | 1 | c |\n\n| 2 | a | b | c |\n`, layout)).toEqual([
      [3, { name: ['a', 'b'], berthid: ['1'] }],
    ])
  })

  test.each([
    ['below text', 'Later:\n| 7 | a | b | c |\n', [2]],
    ['glued to a list item', '- a note| 7 | a | b | c |\n', [1]],
    ['with too few pipes', '| 7 | a | b |\n', []],
    ['without an id', '| x | a | b | c |\n', []],
    ['in code', '```\n| 7 | a | b | c |\n```\n\n`| 7 | a | b | c |`\n', []],
    ['in another table', '| a | b | c | d |\n|-|-|-|-|\n| 7 | `a` | b | c |\n', []],
  ])('a line %s', (_, text, lines) => {
    expect(read(text)).toEqual(
      lines.map((line) => [line, { berthId: '7' }, expect.stringContaining('outside the table')]),
    )
  })

  test('a row is malformed exactly when its cells are not as many as the columns', () => {
    const cells = fc.array(fc.constantFrom('a', 'a \\| b', '`c`', 'é🚢'), { minLength: 1, maxLength: 4 })
    const property = fc.property(cells, fc.constantFrom('', '> ', '  '), (row, prefix) => {
      const text = `${HEAD}| ${row.join(' | ')} | `.replace(/^/gm, prefix)
      expect(read(text).map(({ length }) => length === 3)).toEqual([row.length !== 2])
    })
    fc.assert(property, { seed: 1, numRuns: 40 })
  })
})
