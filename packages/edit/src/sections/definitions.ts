// Link and footnote definitions serve the whole document, whichever section they stand in.
import type { Definition, FootnoteDefinition, Nodes } from 'mdast'
import {
  lineStart,
  oneLine,
  parseMarkdown,
  select,
  spanOf,
  type Document,
  type ParserName,
} from '@agency-lint/engine'

type Defining = Definition | FootnoteDefinition
interface Range {
  start: number
  end: number
}

const definitionsIn = (root: Nodes): Defining[] => select(root, ['definition', 'footnoteDefinition'])
const referencesIn = (root: Nodes): (Nodes & { identifier: string })[] =>
  select(root, ['linkReference', 'imageReference', 'footnoteReference'])

/** Footnotes and links have separate labels. */
const labelOf = ({ type, identifier }: { type: string; identifier: string }): string =>
  `${type.startsWith('footnote') ? '^' : ' '}${oneLine(identifier).toLowerCase().toUpperCase()}`

const liesIn = (node: Nodes, { start, end }: Range): boolean =>
  spanOf(node).start >= start && spanOf(node).start < end

/** The definitions in `removed` that are still needed once `replacement` stands there, as top-level Markdown. */
export function definitionsToKeep(
  document: Document,
  removed: Range,
  replacement: string,
  parser: ParserName,
): string {
  const { tree, text } = document
  // Of several with one label, the first counts.
  const inForce = new Map(
    definitionsIn(tree)
      .reverse()
      .map((node) => [labelOf(node), node]),
  )
  const atRisk = [...inForce.values()]
    .filter((node) => liesIn(node, removed))
    .sort((a, b) => spanOf(a).start - spanOf(b).start)
  if (atRisk.length === 0) return ''

  const topLevel = new Set<Nodes>(tree.children)
  const sourceOf = (node: Defining): string => unnested(text, spanOf(node), topLevel.has(node))
  // A parser sees a reference only where its label is defined. The blank first line rules out frontmatter.
  const given = parseMarkdown(`\n${[replacement, ...atRisk.map(sourceOf)].join('\n\n')}`, parser)
  const isGiven = (node: Nodes): boolean => liesIn(node, { start: 0, end: replacement.length + 1 })
  const redefined = new Set(definitionsIn(given).filter(isGiven).map(labelOf))
  const used = new Set(
    [
      ...referencesIn(tree).filter((node) => !liesIn(node, removed)),
      ...referencesIn(given).filter(isGiven),
    ].map(labelOf),
  )

  const kept = new Set<Defining>()
  const nested = new Set<Defining>()
  // The loop also visits the labels that it adds.
  for (const label of used) {
    const node = inForce.get(label)
    if (!node || !liesIn(node, removed) || redefined.has(label)) continue
    kept.add(node)
    for (const reference of referencesIn(node)) used.add(labelOf(reference))
    for (const inner of definitionsIn(node).slice(1)) nested.add(inner)
  }
  const nodes = atRisk.filter((node) => kept.has(node) && !nested.has(node))
  // A line right below a footnote would continue its paragraph.
  const gapAfter = (node: Defining): string => (node.type === 'definition' ? '\n' : '\n\n')
  return nodes
    .map((node) => sourceOf(node) + gapAfter(node))
    .join('')
    .replace(/\n+$/, '')
}

/** A block's text without the margin that the lists and quotes around it put before its later lines. */
function unnested(text: string, { start, end }: Range, isTopLevel: boolean): string {
  const source = text.slice(start, end).replace(/\n+$/, '')
  if (isTopLevel) return source
  const margin = new RegExp(`\\n[ \\t>]{0,${start - lineStart(text, start)}}`, 'g')
  return source.replace(margin, '\n').replace(/\n+$/, '')
}
