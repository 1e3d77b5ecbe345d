import fc from 'fast-check'
import { expect, test } from 'vitest'
import { locatorFor } from '../text/span.ts'
import { quickYaml } from './quick-yaml.ts'
import { parseAnyYaml } from './yaml.ts'

function sourceOf(block) {
  const text = `---\n${block}---\n# Body\n`
  return { text, start: 4, end: 4 + block.length, locate: locatorFor(text) }
}

test('reads ordinary frontmatter as the parser of record does', () => {
  const source = sourceOf(
    `title: "Tide \\"tables\\""\nid: 007 #7\ndraft: false\nowner: ~\ntags: [a, 'b c', 1.5]\nnone: []\nlong: >-\n  a\n\n  b\npaths:\n  - a.py: new\n  - b\nmore:\n  day: 2026-03-02 # due\n`,
  )
  expect({ root: quickYaml(source, true) }).toEqual(parseAnyYaml(source, true))
})

test.each(['a: &x 1\n', 'a: |2\n  b\n', 'a: 1\na: 2\n', 'a: b: c\n', '- a\n', 'a: [b,\n c]\n', 'a:\n', ''])(
  'leaves %j to that one',
  (block) => expect(quickYaml(sourceOf(block), true)).toBeUndefined(),
)

test('whatever it reads, it reads as that one does', () => {
  const scrap = fc.constantFrom(
    ...[
      'a',
      'b c',
      '1',
      '-1.50',
      '0x1F',
      '0o7',
      '1e999',
      '.inf',
      '1_0',
      'null',
      'True',
      'é',
      '😀',
      '<<',
      '\u00a0',
    ],
    ...[
      '"q"',
      "'s''s'",
      '"\\n\\u00e9\\ "',
      '""',
      '[]',
      '[a, "b"]',
      '[a, ]',
      '[a: b]',
      '{a: b}',
      ' #c',
      ' # c',
    ],
    ...[' ', ':', ': ', '- ', ...'#"\'[],-?!&*|>%@`\\\n'],
  )
  const line = fc
    .tuple(
      fc.constantFrom('', '', '', '', '  ', '  ', ' ', '    '),
      fc.constantFrom('a: ', 'b: ', 'c d: ', 'e:', 'f:', '- ', '- g: ', 'h: |\n  ', 'i: >-\n  ', '', ''),
      fc.array(scrap, { maxLength: 3 }),
    )
    .map(([indent, start, scraps]) => `${indent}${start}${scraps.join('')}\n`)
  const lines = fc.noBias(fc.array(line, { minLength: 1, maxLength: 3 }))
  const sources = fc
    .sample(lines, { seed: 5, numRuns: Number(process.env.STEPS ?? 6000) })
    .map((own) => sourceOf(own.join('')))
  const read = sources.filter((source) => quickYaml(source, false))
  for (const source of read) {
    expect({ root: quickYaml(source, false) }, source.text).toEqual(parseAnyYaml(source, false))
    expect(quickYaml(source, true), source.text).toEqual(parseAnyYaml(source, true).root)
  }
  expect(read.length).toBeGreaterThan(100)
})
