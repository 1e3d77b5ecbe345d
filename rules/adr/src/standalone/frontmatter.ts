// A record's frontmatter as lines, whether or not it is valid YAML.
import {
  asScalar,
  findFences,
  linesOf,
  phraseOf,
  standIn,
  type Content,
  type Phrase,
  type Scalar,
  type Value,
} from '@agency-lint/engine/rules'
import type { Line } from './lines.ts'

export interface KeyedLine extends Line {
  /** As written. */
  key: string
}

const scalarsIn = (value: Value): Scalar[] =>
  value.type === 'list' ? value.items.flatMap(scalarsIn) : [asScalar(value) ?? []].flat()

/** One line for each value, and for each item of a list. */
export function frontmatterLines(content: Content): KeyedLine[] {
  const lines = content.data.problem
    ? salvage(content)
    : content.fields.effective.flatMap(({ key, value }) =>
        scalarsIn(value).map(({ text, start, end }) => ({
          key,
          ...phraseWithPaths(text),
          at: content.spanAt(start, end),
        })),
      )
  return lines.filter(({ text }) => text !== '')
}

/** Keys ignore case, `-` and `_`. `keys` are written without them, the one that counts most first. */
export const valuesOf = (lines: readonly KeyedLine[], ...keys: string[]): KeyedLine[] =>
  keys.flatMap((wanted) => lines.filter(({ key }) => key.toLowerCase().replace(/[-_ ]/g, '') === wanted))

function salvage({ text }: Content): KeyedLine[] {
  const lines = linesOf(text.slice(0, findFences(text)?.end ?? 0))
  return lines.flatMap(({ text: line, ...at }) => {
    const [, key, value = ''] = /^(title|status|date) *:(.*)/i.exec(line) ?? []
    return key === undefined ? [] : { key, ...phraseWithPaths(value.trim().replace(/^["']|["']$/g, '')), at }
  })
}

/** Here a path is a link without brackets. A whole value that starts with a number may have blanks in it. */
function phraseWithPaths(value: string): Phrase {
  const { text, links } = phraseOf(value)
  const path = /^\d[^,.]*\.md$|(?<![^\s,;(])[^\s,;()]+\.md(?=$|[\s,;)])/gi
  return { text: text.replace(path, (written) => standIn(links, written, written)), links }
}
