import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Reader } from './reader.ts'
import { scan } from './scan.ts'
import { loadSource } from './source.ts'

const PIECES = [
  ...[
    '[a]',
    '![a]',
    '[',
    ']',
    '(b.md)',
    '(é.md)',
    'à',
    '\u00a0',
    '(',
    ')',
    ':',
    'b.md',
    'https://x',
    '[^1]',
    '\\',
    '&#93;',
    '`',
  ],
  ...['<a href', '<img srcset', '="c.md">', '="https://x"', ' ', '\n', '> ', '\n> ', '- ', '\n  '],
]

const inQuote = (attribute) => [['> <img ', attribute, '\n> ="c.md">'], false]

test('the scan has every destination that the parser finds', () => {
  const pieces = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 })
  fc.assert(
    fc.property(pieces, fc.boolean(), (parts, isMdx) => {
      const text = parts.join('')
      const parse = () => new Reader().parse({ text, isMdx }).urls()
      expect(
        scan(
          loadSource(() => Buffer.from(text)),
          parse,
        ).urls,
      ).toEqual(expect.arrayContaining(parse()))
    }),
    { seed: 1, numRuns: 1000, examples: ['src', 'srcset'].map(inQuote) },
  )
})
