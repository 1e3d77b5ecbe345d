import { escapeControls } from '@agency-lint/engine'
import type { Link } from '../links.ts'
import type { Survey } from '../survey.ts'

/** Graphviz reads a backslash in a label as an escape, and `&` as the start of an entity. */
const quoted = (text: string): string =>
  `"${escapeControls(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`

/** A node with two documents may have two slugs, of which an edge means the one that it names. */
const targetsOf = ({ targets, written }: Link): string[] =>
  targets.length === 0
    ? [written]
    : targets.map(({ name, slugs }) => (slugs.includes(written) ? written : name))

export function dot({ slugs, links }: Survey): string {
  const statements = [
    'rankdir=LR',
    ...slugs.map(quoted),
    ...links.flatMap((link) => [
      ...(link.dangles ? [`${quoted(link.written)} [style=dashed,color=red]`] : []),
      ...targetsOf(link).map((to) => `${quoted(link.source)} -> ${quoted(to)} [label=${quoted(link.key)}]`),
    ]),
  ]
  return `digraph fm_graph {\n${statements.map((statement) => `  ${statement};\n`).join('')}}\n`
}
