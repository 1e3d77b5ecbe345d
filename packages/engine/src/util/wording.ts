// Pieces of messages, so that all checks sound alike.
import { basename, dirname } from './paths.ts'

const LONGEST_QUOTE = 120

/** A user's value inside a message. */
export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).replace(/\p{Surrogate}$/u, '')}…` : text}"`
}

/** `a`, `a and b`, `a, b and c`. */
export function listOf(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`
}

/** For a list of any length: `a, b, c and 4 more`. */
export const someOf = (names: readonly string[], most = 3): string =>
  listOf(names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names)

export const countOf = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`

export const codePoints = (text: string): number => Array.from(text).length

/** The fewest edits between two texts. An edit adds, drops or changes a character, or swaps two neighbours. Past `limit` it gives up. */
function editDistance(whole: string, other: string, limit: number): number {
  // Names that are compared often start and end alike, which costs no edit.
  let [start, end] = [0, 0]
  const shortest = Math.min(whole.length, other.length)
  while (start < shortest && whole[start] === other[start]) start++
  while (start + end < shortest && whole[whole.length - 1 - end] === other[other.length - 1 - end]) end++
  const [a, b] = [whole.slice(start, whole.length - end), other.slice(start, other.length - end)]
  if (a === '' || b === '') return Math.max(a.length, b.length)
  if (limit === 0 || Math.abs(a.length - b.length) > limit) return Infinity

  // The first characters differ, so one of the four edits is made there.
  const after = (inA: number, inB: number): number => editDistance(a.slice(inA), b.slice(inB), limit - 1)
  const swapped = a[0] === b[1] && a[1] === b[0] ? after(2, 2) : Infinity
  return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), swapped)
}

export const isOneEditFrom = (a: string, b: string): boolean =>
  Math.abs(a.length - b.length) <= 1 && editDistance(a, b, 1) === 1

/** The candidate that `text` is most likely a slip for, if any is close. */
export function nearest(text: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined
  let limit = Math.min(3, Math.max(1, Math.floor(text.length / 3)))
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - text.length) > limit) continue
    const distance = editDistance(text.toLowerCase(), candidate.toLowerCase(), limit)
    if (distance > limit) continue
    best = candidate
    limit = distance - 1
  }
  return best
}

/** The end of a message about an unknown name: the likely one, else all of them if they are few. */
export function suggest(text: string, candidates: readonly string[]): string {
  const likely = nearest(text, candidates)
  if (likely !== undefined) return `; did you mean ${quote(likely)}?`
  return candidates.length > 0 && candidates.length <= 12 ? `; use ${listOf(candidates, 'or')}` : ''
}

/** What to do about a file that is missing, and may only be spelt in another case. */
export function howToSupply(path: string, tree: { filesIn(folder: string): readonly string[] }): string {
  const otherCase = tree.filesIn(dirname(path)).find((other) => other.toLowerCase() === path.toLowerCase())
  return otherCase ? `rename ${basename(otherCase)}` : 'add it'
}

export const unicodeEscape = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

/** Keeps users' text from starting a line of its own, steering a terminal or reversing what follows it. */
export const escapeControls = (text: string): string =>
  text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => ESCAPES[character] ?? unicodeEscape(character),
  )

export const KEBAB_CASE = /^[a-z0-9]+(-[a-z0-9]+)*$/
