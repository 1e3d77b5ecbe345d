import { tests as commonmark } from 'commonmark-spec'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { outlineOf } from './outline.ts'
import { parseMarkdown, parserInForce } from './parse.ts'

/** The tree as checks use it. A URL in bare text has no dependable place, and no check asks for one. */
function essence(node, text) {
  const { position, children, ...rest } = node
  const isPlaced = !/@|www\.|http/.test(text) || !['text', 'link'].includes(node.type)
  return {
    ...Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== null && value !== undefined)),
    at: isPlaced
      ? [position.start.offset, position.end.offset, position.start.line, position.start.column]
      : [],
    children: children?.map((child) => essence(child, text)),
  }
}

const treesOf = (text) => ['remark', 'satteri'].map((parser) => parseMarkdown(text, parser))
const withSatteri = test.runIf(parserInForce('satteri') === 'satteri')

function expectEqualParses(text) {
  const [ofRecord, fast] = treesOf(text)
  expect(outlineOf(fast, text), text).toEqual(outlineOf(ofRecord, text))
  expect(essence(fast, text), text).toEqual(essence(ofRecord, text))
}

withSatteri('both parsers agree on every example of the CommonMark specification', () => {
  expect(commonmark.length).toBeGreaterThan(600)
  for (const { markdown } of commonmark) expectEqualParses(markdown.replaceAll('→', '\t'))
})

withSatteri.each([
  ['frontmatter with a "..." line', '---\na: 1\n...\n# Inside\n---\n# Title\n'],
  ['a checkbox before emphasis', '- [ ] **Stale** date\n- [x] `done`\n'],
  ['characters outside the basic plane', '# 🚢 Fähre\n\né [🚢](a.md) <!-- 🚢 -->\n'],
  ['a table with a spare cell', '| a | b |\n|---|---|\n| [c](d.md) | e | f |\n'],
  ['footnotes', 'a[^1]\n\n[^1]: [b](c.md)\n'],
])('both parsers agree on %s', (_, text) => {
  expectEqualParses(text)
})

const INLINES = [
  'word',
  '*a*',
  '**b**',
  '`c`',
  '[d](e.md#f)',
  '![g](<h i.png>)',
  '[j][ref]',
  '<!-- k -->',
  '<a id="l">',
  '~~m~~',
  'é🚢',
  '\\[',
  '&amp;',
]
const OPENERS = ['', '', '# ', '## ', '- ', '- [ ] ', '  - ', '1. ', '> ', '> - ']
const line = fc
  .tuple(fc.constantFrom(...OPENERS), fc.array(fc.constantFrom(...INLINES), { minLength: 1, maxLength: 4 }))
  .map(([opener, parts]) => opener + parts.join(' '))
const block = fc.oneof(
  { weight: 4, arbitrary: line },
  fc.constantFrom('', '', '---', '```', '[ref]: r.md', '| a | b |\n|---|---|'),
)

withSatteri('both parsers give the same outline for any mix of blocks', () => {
  fc.assert(
    fc.property(fc.array(block, { maxLength: 12 }), (blocks) => {
      const text = `${blocks.join('\n')}\n`
      const [ofRecord, fast] = treesOf(text)
      expect(outlineOf(fast, text)).toEqual(outlineOf(ofRecord, text))
    }),
    { seed: 20260305, numRuns: 400 },
  )
})

test('frontmatter is no part of the tree, and offsets are those of the whole text', () => {
  const text = '---\ntitle: "[a](b.md)"\n---\n# Title\n'
  expect(outlineOf(parseMarkdown(text, 'remark'), text)).toMatchObject({
    headings: [{ text: 'Title', line: 4, start: text.indexOf('#') }],
    links: [],
  })
})
