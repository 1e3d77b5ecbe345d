// Cuts a paragraph or a table cell into sentences, as they are written.
import { oneLine, spanOf, withoutComments } from '@agency-lint/engine/rules'
import type { Paragraph, PhrasingContent, TableCell } from 'mdast'

export interface Passage {
  written: string
  /** `written`, character for character, with code blanked out and only those stops left that may end a sentence. */
  prose: string
}

const SENTENCE_END = /(?<![.!?])[.!?]+[*_)"']*(?=\s)/g
const ABBREVIATION = /(?<![\p{L}\p{N}])(e\.g|i\.e|cf|vs)$/iu

const asProse = (written: string): Passage => ({ written, prose: written })
const asCode = (written: string): Passage => ({ written, prose: '`'.repeat(written.length) })
const withoutStops = (prose: string): string => prose.replace(/[.!?]/g, ',')

export function sentencesOf(block: Paragraph | TableCell, source: string): Passage[] {
  const { written, prose } = joined(block.children, source)
  const ends = [...prose.matchAll(SENTENCE_END)]
    .filter(({ index }) => !ABBREVIATION.test(written.slice(Math.max(0, index - 4), index)))
    .map(({ 0: stop, index }) => index + stop.length)
  return [0, ...ends].map((start, nth) => ({
    written: oneLine(written.slice(start, ends[nth])),
    prose: prose.slice(start, ends[nth]),
  }))
}

function joined(nodes: readonly PhrasingContent[], source: string): Passage {
  const parts = nodes.map((node) => passageOf(node, source))
  return {
    written: parts.map(({ written }) => written).join(''),
    prose: parts.map(({ prose }) => prose).join(''),
  }
}

function passageOf(node: PhrasingContent, source: string): Passage {
  const { start, end } = spanOf(node)
  // Inside a quote, each further line starts with its marks.
  const written = (): string => source.slice(start, end).replace(/\n[ \t>]*/g, ' ')
  switch (node.type) {
    case 'text':
      return asProse(node.position ? written() : node.value)
    case 'break':
      return asProse(' ')
    case 'html':
      return asCode(withoutComments(written()))
    case 'image':
    case 'imageReference':
      return { written: node.alt ?? '', prose: withoutStops(node.alt ?? '') }
    case 'link':
    case 'linkReference': {
      const text = joined(node.children, source)
      return { ...text, prose: withoutStops(text.prose) }
    }
    case 'emphasis':
    case 'strong':
    case 'delete': {
      const isDouble = node.type === 'strong' || source.startsWith('~~', start)
      return emphasised(joined(node.children, source), source.slice(start, start + (isDouble ? 2 : 1)))
    }
    default:
      return asCode(written())
  }
}

/** Only a stop at its very end can end a sentence. */
function emphasised({ written, prose }: Passage, mark: string): Passage {
  let tail = prose.length
  while (tail > 0 && `.!?*_)"'`.includes(prose.charAt(tail - 1))) tail--
  const stars = '*'.repeat(mark.length)
  return {
    written: mark + written + mark,
    prose: stars + withoutStops(prose.slice(0, tail)) + prose.slice(tail) + stars,
  }
}
