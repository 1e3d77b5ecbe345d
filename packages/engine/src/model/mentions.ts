// The ids that prose, or any text, cites.
import type { Document } from '../files/document.ts'
import { defineQuery, type Content } from '../files/query.ts'
import { select, visibleText } from '../markdown/nodes.ts'
import { masked, visibleLocator } from '../markdown/visible-spans.ts'
import type { Locator, Span } from '../text/span.ts'
import { toList } from '../util/collections.ts'
import type { Node } from './graph.ts'
import type { Kind, MentionRule } from './kind.ts'
import { firstGroup } from './references.ts'
import type { Repository } from './repository.ts'

interface Match {
  /** All that the pattern matched. */
  text: string
  at: Span
  name: string
  nameAt: Span
}

export interface Mention extends Match {
  document: Document
  rule: MentionRule
  /** None: it names nothing. */
  targets: Node[]
}

/** All that a kind's rules find, or find in the file at `path`. */
export function mentionsOf(kind: Kind, repo: Repository, path?: string): Mention[] {
  return (kind.mentions ?? []).flatMap((rule) => {
    const { pattern, external, files, to } = rule
    const query = defineQuery(`mentions.${String(pattern)}`, (content) => matchesIn(content, pattern))
    const documents = files
      ? repo.documents(files)
      : repo.documentsOf(kind).filter(({ format }) => format === 'markdown' || format === 'text')
    return documents
      .filter((document) => (path ?? document.path) === document.path)
      .flatMap((document) =>
        document
          .read(query)
          .filter(
            ({ text, name, at }) =>
              !external?.test(name) && !external?.test(text) && !isEdge(at, document, repo),
          )
          .map((match) => {
            const targets = toList(to).flatMap((target) => repo.graph.resolve(target, match.name))
            return { ...match, document, rule, targets }
          }),
      )
  })
}

/** A labelled line is prose too, and is judged once. */
const isEdge = ({ start }: Span, { path }: Document, repo: Repository): boolean =>
  repo
    .entriesIn(path)
    .flatMap((entry) => repo.graph.edgesIn(entry))
    .some(({ value }) => value.start <= start && start < value.end)

function matchesIn(content: Content, pattern: RegExp): Match[] {
  const all = new RegExp(pattern, `${pattern.flags}gm`)
  const search = (text: string, locate: Locator): Match[] =>
    [...text.matchAll(all)].flatMap((match) => {
      const group = firstGroup(match)
      if (!group?.text) return []
      const at = locate(match.index, match.index + match[0].length)
      return {
        text: match[0],
        at,
        name: group.text,
        nameAt: locate(group.offset, group.offset + group.text.length),
      }
    })
  if (content.format !== 'markdown') return search(content.text, (start, end) => content.spanAt(start, end))
  return select(content.tree, ['paragraph', 'heading', 'tableCell']).flatMap((block) => {
    // An id in a URL is another site's, and a line may wrap in the middle of one.
    const prose = visibleText(block, masked)
      .replace(/\bhttps?:\/\/\S+/g, masked)
      .replaceAll('\n', ' ')
    return search(prose, visibleLocator(content, block))
  })
}
