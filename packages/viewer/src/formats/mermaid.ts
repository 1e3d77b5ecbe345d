import { escapeControls, groupBy } from '@agency-lint/engine'
import { colourAt, RED } from '../page/palette.ts'
import type { Drawing } from '../picture.ts'

/** Mermaid reads HTML, Markdown, icons and directives in a label, so all punctuation is written as entities. */
const escaped = (text: string): string =>
  escapeControls(text)
    // Even as entities, `$$` would start a formula and `fa:fa-` an icon.
    .replace(/\$(?=\$)|:(?=fa-)/g, '$&\u200b')
    .replace(/(?<![\p{L}\p{N}])[-_]|[^\p{L}\p{N} /_-]/gu, (character) => `#${character.codePointAt(0) ?? 0};`)

export function mermaid({ nodes, edges }: Drawing): string {
  const arrows = edges.filter(({ isEcho }) => !isEcho)
  const faulty = arrows.flatMap(({ isFaulty }, index) => (isFaulty ? index : []))
  const kinds = [...groupBy(nodes, ({ kind }) => kind).keys()]
  const lines = [
    ...nodes.map(({ label, kind, status, absent }, index) => {
      const caption = [kind, ...(status === undefined ? [] : [status])].map(escaped).join(' · ')
      return `n${index}["${escaped(label)}<br>${caption}"]:::${absent ?? `kind${kinds.indexOf(kind)}`}`
    }),
    ...arrows.map(
      ({ from, to, key }) => `n${from} ${nodes[to]?.absent ? '-.->' : '-->'}|"${escaped(key)}"| n${to}`,
    ),
    ...kinds.map((_, index) => {
      const { pale, strong } = colourAt(index)
      return `classDef kind${index} fill:${pale},stroke:${strong},color:#000`
    }),
    `classDef missing fill:none,stroke:${RED},stroke-dasharray:4`,
    'classDef planned fill:none,stroke:#888,stroke-dasharray:4',
    ...(faulty.length > 0 ? [`linkStyle ${faulty.join(',')} stroke:${RED}`] : []),
  ]
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`
}
