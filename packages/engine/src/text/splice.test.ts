import fc from 'fast-check'
import { expect, test } from 'vitest'
import { withNewlines } from './encoding.ts'
import { appendBlock, applySplices, deleteAllLines, insert, insertBelow, replace } from './splice.ts'

test('untouched lines keep their ends, and new ones take the first', () => {
  expect(applySplices('a\r\nb\nc', [insertBelow('a\nb\nc', 2, 'x')])).toBe('a\r\nb\r\nx\nc')
})

test('insertions at one offset keep their order, and ranges may not overlap', () => {
  expect(applySplices('ab', [insert(1, '1'), replace({ start: 1, end: 2 }, ''), insert(1, '2')])).toBe('a12')
  expect(() => applySplices('abc', [replace({ start: 0, end: 2 }, ''), insert(1, 'x')])).toThrow('overlap')
})

test.each([
  ['', 'x\n'],
  ['a', 'a\n\nx'],
  ['a\n', 'a\n\nx\n'],
  ['a\n\n', 'a\n\nx\n'],
])('a block after %j', (text, result) => {
  expect(applySplices(text, [appendBlock(text, 'x')])).toBe(result)
})

test('deleting the last lines leaves a missing final newline missing', () => {
  const at = (start) => ({ start, end: start + 1 })
  expect(applySplices('a\nb\nc\nd', deleteAllLines('a\nb\nc\nd', [at(6), at(0), at(4)]))).toBe('b')
})

test('splices do to any line ends what they do to plain ones', () => {
  const lines = fc.array(fc.constantFrom('a', 'bb', '\n', '\r\n')).map((parts) => parts.join(''))
  fc.assert(
    fc.property(lines, fc.array(fc.nat(), { minLength: 4, maxLength: 4 }), (raw, numbers) => {
      const text = withNewlines(raw)
      const [a, b, c, d] = numbers.map((number) => number % (text.length + 1)).sort((x, y) => x - y)
      const result = applySplices(raw, [
        replace({ start: a, end: b }, 'x\n'),
        replace({ start: c, end: d }, 'y'),
      ])
      expect(withNewlines(result)).toBe(`${text.slice(0, a)}x\n${text.slice(b, c)}y${text.slice(d)}`)
    }),
    { seed: 1 },
  )
})
