// The words of a document, cut so that a path stays whole.
import type { Nodes } from 'mdast'
import type { Document } from '../../files/document.ts'
import { defineQuery } from '../../files/query.ts'
import { percentDecode } from '../../markdown/destinations.ts'
import { select, withoutComments } from '../../markdown/nodes.ts'
import { toList, unique } from '../../util/collections.ts'
import { partOf } from './parts.ts'

/** The signs of a pattern or placeholder stay in their word, so that it is not taken for a path. */
const WORD = /[\p{L}\p{N}\p{M}_./@+~*$<>{}-]+/gu

export const isPattern = (word: string): boolean => /[*$<>{}~…]|\.\.\./.test(word)

/** Without the full stop that ends a sentence. */
export const wordsIn = (text: string): string[] =>
  (text.match(WORD) ?? []).map((word) => word.replace(/(?<=[^.])\.$/, ''))

/** Words, and each step of a path as a word. */
const namesIn = (text: string): string[] =>
  wordsIn(text)
    .flatMap((word) => word.split(/[/<>{}]/))
    .filter(Boolean)

function textsIn(blocks: readonly Nodes[]): string[] {
  return select(blocks, ['text', 'inlineCode', 'code', 'html', 'link', 'definition']).map((node) => {
    if ('url' in node) return percentDecode(node.url)
    return node.type === 'html' ? withoutComments(node.value) : node.value
  })
}

/** Every name in a section, or in the whole document, comments aside. `undefined` without such a section. */
export const namesUnder = (document: Document, section?: string): string[] | undefined =>
  document.read(
    defineQuery(`readme/names.${section ?? ''}`, ({ tree }) => {
      const part = partOf(tree, section)
      return part ? unique(textsIn([...toList(part.heading), ...part.blocks]).flatMap(namesIn)) : null
    }),
  ) ?? undefined

/** Tells whether the document has the name of a file or folder anywhere. */
export function mentionsIn(document: Document): (name: string) => boolean {
  const names = new Set(namesUnder(document))
  return (name) => namesIn(name).every((part) => names.has(part))
}
