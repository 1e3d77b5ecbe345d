// Where links lead, and where their destinations stand in the source.
import { dirname, fromRoot, joinPath, leavesRoot, relativePath } from '../util/paths.ts'
import type { Link } from './outline.ts'

export interface Destination {
  path: string
  /** Decoded, without its `#`. */
  fragment: string | undefined
}

export const isExternal = (url: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url)

/** A stray `%` stays as it is, as in a browser. */
export const percentDecode = (text: string): string =>
  text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes)
    } catch {
      return escapes
    }
  })

/** Where `url` leads from the file `from`, whether or not anything is there. `undefined` outside the repository. */
export function resolveUrl(from: string, url: string): Destination | undefined {
  if (isExternal(url)) return undefined
  const hash = url.indexOf('#')
  const fragment = hash === -1 ? undefined : percentDecode(url.slice(hash + 1))
  const written = percentDecode(url.split(/[#?]/, 1)[0] ?? '')
  const path =
    written === '' ? from : written.startsWith('/') ? fromRoot(written) : joinPath(dirname(from), written)
  return leavesRoot(path) ? undefined : { path, fragment }
}

/** A destination for a link in the file `from` that leads to `to`, safe to write between round brackets. */
export const urlTo = (from: string, to: string): string =>
  relativePath(dirname(from), to).replace(/[\s%#?()<>\\&:"]/g, (character) =>
    /[()]/.test(character) ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character),
  )

/** The source range of a link's destination, without angle brackets. References have none of their own. */
export function destinationRange(text: string, link: Link): { start: number; end: number } | undefined {
  if (link.type.endsWith('Reference')) return undefined
  const source = text.slice(link.start, link.end)
  const openers = link.type === 'definition' ? /(?<!\\)\]:[ \t]*(\n[ \t>]*)?/g : /\]\([ \t]*(\n[ \t>]*)?/g
  const ranges = [...source.matchAll(openers)].map(({ 0: opener, index }) =>
    scanDestination(text, link.start + index + opener.length),
  )
  if (link.type === 'definition') return ranges[0]
  // The text may hold an image, and the title may hold anything, so the last opener is only the second best guess.
  return ranges.findLast(({ start, end }) => text.slice(start, end) === link.url) ?? ranges.at(-1)
}

function scanDestination(text: string, from: number): { start: number; end: number } {
  const bracketed = text[from] === '<'
  const start = bracketed ? from + 1 : from
  let end = start
  for (let depth = 0; end < text.length; end++) {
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
