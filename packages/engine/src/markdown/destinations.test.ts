import fc from 'fast-check'
import { expect, test } from 'vitest'
import { destinationRange, escapeMarkdown, resolveUrl, urlTo } from './destinations.ts'
import { outlineOf } from './outline.ts'
import { parseMarkdown } from './parse.ts'

const linksIn = (text, parser = 'remark') => outlineOf(parseMarkdown(text, parser), text).links

test.each([
  ['../x%20y.md?raw#A%20b', { path: 'x y.md', fragment: 'A b' }],
  ['/x/', { path: 'x', fragment: undefined }],
  ['#top', { path: 'docs/a.md', fragment: 'top' }],
  ['100%.md', { path: 'docs/100%.md', fragment: undefined }],
  ['../../x', undefined],
  ['mailto:a@example.com', undefined],
])('where %s leads', (url, destination) => {
  expect(resolveUrl('docs/a.md', url)).toEqual(destination)
})

test.each([
  ['[a](x.md "see](y.md)")', ['x.md']],
  ['[a](<x y.md>)', ['x y.md']],
  ['[a](x(1).md)', ['x(1).md']],
  ['[![a](x.png)](x.png)', ['x.png', 'x.png']],
  ['[`](y)`](x\\_1.md "](z)")', ['x\\_1.md']],
  ['> [a](\n> x.md)', ['x.md']],
  ['[a]\n\n[a]:\n  x.md "t"', [undefined, 'x.md']],
])('the destinations in %j', (text, written) => {
  for (const parser of ['remark', 'satteri']) {
    const ranges = linksIn(text, parser).map((link) => destinationRange(text, link))
    expect(ranges.map((range) => range && text.slice(range.start, range.end))).toEqual(written)
    expect(new Set(ranges.map((range) => range?.start)).size).toBe(ranges.length)
  }
})

test('a link made of any name and any text leads to that file, and shows that text', () => {
  const word = fc.string({
    unit: fc.constantFrom(...'a %#?()<>\\&;:"\'|*_`[]!~é'),
    minLength: 1,
    maxLength: 6,
  })
  fc.assert(
    fc.property(word, word, (name, label) => {
      const [link] = linksIn(`[a ${escapeMarkdown(label)}](${urlTo('docs/a.md', `docs/${name}`)})`)
      expect(resolveUrl('docs/a.md', link.url)?.path).toBe(`docs/${name}`)
      expect(link.text).toBe(`a ${label}`.replace(/ +/g, ' ').trim())
    }),
    { seed: 1, numRuns: 200 },
  )
})
