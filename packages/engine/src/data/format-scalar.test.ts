import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { formatScalar, spellJson } from './format-scalar.ts'

test.each(['P1', '12', 'true', '2026-03-05', 'two words', 'a,b'])('%s stays plain', (text) => {
  expect(formatScalar(text)).toBe(text)
})

test.each(['007', 'a: b', 'null', '~', '', ' a', 'a #b', '1.10', '- a', '*a', '[a]', '---', 'a\nb'])(
  '%j is quoted',
  (text) => {
    expect(formatScalar(text)).toBe(JSON.stringify(text))
  },
)

test('a style is kept where it can hold the text', () => {
  expect(formatScalar("it's", 'single')).toBe("'it''s'")
  expect(formatScalar('a\nb', 'single')).toBe('"a\\nb"')
  expect(formatScalar('12', 'double')).toBe('"12"')
  expect(formatScalar('a,b', undefined, true)).toBe('"a,b"')
})

test('JSON has numbers and booleans without quotes', () => {
  expect(['12', 'true', '007', 'null', 'a', ''].map((text) => spellJson(text)).join(' ')).toBe(
    '12 true "007" "null" "a" ""',
  )
  expect(spellJson('12', 'double')).toBe('"12"')
})

test('any text reads back as given, in any style and place', () => {
  const marks = fc.string({
    unit: fc.constantFrom(...'a1 .:#-?,[]{}&*!|>\'"%@`\\\n\t\u0085\u00a0'),
    maxLength: 5,
  })
  const text = fc.oneof(marks, fc.string({ unit: 'binary' }))
  fc.assert(
    fc.property(text, fc.constantFrom(undefined, 'single', 'double'), (given, style) => {
      const { a, b, c } = parse(
        `a: ${formatScalar(given, style)}\nb:\n  - ${formatScalar(given, style)}\nc: [${formatScalar(given, style, true)}, x]\n`,
      )
      expect([a, b[0], c[0]].map(String)).toEqual([given, given, given])
    }),
    { seed: 1, numRuns: 600 },
  )
})
