import fc from 'fast-check'
import { expect, test } from 'vitest'
import { locatorFor } from '../text/span.ts'
import { readPlainMapping } from './plain-yaml.ts'
import { parseYaml } from './yaml.ts'

const sourceOf = (block) => {
  const text = `---\n${block}---\n`
  return { text, start: 4, end: 4 + block.length, locate: locatorFor(text) }
}

test('reads the usual block', () => {
  const source = sourceOf(
    'type: task\nsummary: "A \\"b\\": é"\ncreated: 2026-03-02\nnone: []\nsome:\n  - a/b.md\n  - \'c\'\nlast: d e\n',
  )
  expect(readPlainMapping(source)).toEqual(parseYaml(source, false).root)
})

const SCRAPS = [
  ...'ab1 :-#"\'[]{},&*!|>@`%?~.\\\t\ufeff',
  'null',
  'true',
  '---',
  '...',
  ': ',
  ' #',
  '\n',
  '\n  ',
  '\n  - ',
  '🚢',
]
const scrap = fc.array(fc.constantFrom(...SCRAPS), { maxLength: 3 }).map((parts) => parts.join(''))
const word = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom('a', 'b c', '"d"', '[]') },
  scrap,
  scrap.map((text) => `"${text}"`),
  scrap.map((text) => `a${text}b`),
)
const line = fc.oneof(
  fc.tuple(word, word).map(([key, value]) => `${key}: ${value}\n`),
  fc.array(word, { maxLength: 2 }).map((items) => `list:\n${items.map((item) => `  - ${item}\n`).join('')}`),
)

test('whatever it reads, the full parser reads the same', () => {
  let read = 0
  fc.assert(
    fc.property(fc.array(line, { maxLength: 3 }), (lines) => {
      const source = sourceOf(lines.join(''))
      const plain = readPlainMapping(source)
      if (!plain) return
      read++
      expect(plain).toEqual(parseYaml(source, false).root)
    }),
    { seed: 12, numRuns: 4000 },
  )
  expect(read).toBeGreaterThan(300)
})
