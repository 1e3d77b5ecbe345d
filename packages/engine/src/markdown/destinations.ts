// Where links lead, and where their destinations stand in the source.
import { dirname, joinPath, leavesRoot, relativePath } from '../util/paths.ts'
import type { Link } from './outline.ts'

export interface Destination {
  path: string
  /** Decoded, without its `#`. */
  fragment?: string
}

export const isExternal = (url: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url)

/** A stray `%` stays as it is, as in a browser. */
export const percentDecode = (text: string): string =>
  !text.includes('%')
    ? text
    : text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
        try {
          return decodeURIComponent(escapes)
        } catch {
          return escapes
        }
      })

/** Query and fragment keep their marks. A wiki link has no query. */
export function partsOfUrl(url: string, isWiki = false): { path: string; query: string; fragment: string } {
  if (!url.includes('#') && !url.includes('?')) return { path: url, query: '', fragment: '' }
  const [, path = '', query = '', fragment = ''] =
    (isWiki ? /^([^#]*)()([^]*)$/ : /^([^#?]*)(\?[^#]*)?([^]*)$/).exec(url) ?? []
  return { path, query, fragment }
}

/** Without query and fragment. */
export const decodedPath = (url: string): string => percentDecode(partsOfUrl(url).path)

/** Where `url` leads as a path from the file `from`, whether or not anything is there. `undefined` outside the repository. */
export function resolveUrl(from: string, url: string): Destination | undefined {
  if (isExternal(url)) return undefined
  const parts = partsOfUrl(url)
  const fragment = parts.fragment === '' ? undefined : percentDecode(parts.fragment.slice(1))
  const written = percentDecode(parts.path)
  const path = written === '' ? from : joinPath(written.startsWith('/') ? '.' : dirname(from), written)
  return leavesRoot(path) ? undefined : { path, fragment }
}

/** A path as a destination that is safe to write between round brackets, or in an HTML attribute. */
export const encodePath = (path: string): string =>
  path.replace(/[\s%#?()<>\\&:"'|]/g, (character) =>
    /[()']/.test(character) ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character),
  )

/** A destination for a link in the file `from` that leads to `to`. */
export const urlTo = (from: string, to: string): string => encodePath(relativePath(dirname(from), to))

/** What may follow a destination: a title, and the closing bracket. */
const LINK_END = /^[\s>]*(("(\\[^]|[^"\\])*"|'(\\[^]|[^'\\])*'|\((\\[^]|[^()\\])*\))[\s>]*)?\)$/

/** The source range of a link's destination, without angle brackets. References have none of their own. */
export function destinationRange(text: string, link: Link): { start: number; end: number } | undefined {
  if (link.type.endsWith('Reference')) return undefined
  const source = text.slice(link.start, link.end)
  const openers = link.type === 'definition' ? /(?<!\\)\]:[ \t]*(\n[ \t>]*)?/g : /\]\([ \t]*(\n[ \t>]*)?/g
  const ranges = [...source.matchAll(openers)].map(({ 0: opener, index }) =>
    scanDestination(text, link.start + index + opener.length, link.end),
  )
  if (link.type === 'definition') return ranges[0]
  // The text may hold an image, and the title anything, but only the link's own destination runs to its end.
  const fitting = ranges.filter(({ end }) => LINK_END.test(text.slice(end, link.end)))
  return fitting.find(({ start, end }) => text.slice(start, end) === link.url) ?? fitting[0] ?? ranges.at(-1)
}

function scanDestination(text: string, from: number, limit: number): { start: number; end: number } {
  const bracketed = text[from] === '<'
  const start = bracketed ? from + 1 : from
  let end = start
  for (let depth = 0; end < limit; end++) {
    const character = text.charAt(end)
    if (character === '\\') end++
    else if (bracketed ? character === '>' : ' \t\n'.includes(character)) break
    else if (!bracketed && character === '(') depth++
    else if (!bracketed && character === ')' && depth-- === 0) break
  }
  return { start, end }
}

/** Text that stays text when it is written into one line of Markdown. */
export const escapeMarkdown = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\`*[\]<|~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
