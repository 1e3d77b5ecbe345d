import picomatch from 'picomatch'
import { toList } from './collections.ts'
import { remember } from './memo.ts'
import { selfAndAncestors } from './paths.ts'

export type Globs = string | readonly string[]
export type Matcher = (path: string) => boolean

const compiled = new Map<string, RegExp>()

const withoutRoot = (glob: string): string => glob.replace(/^\.?\//, '')
const compile = (glob: string): RegExp =>
  remember(compiled, glob, () => picomatch.makeRe(withoutRoot(glob) || '.', { dot: true, posix: true }))

/** The usual globs, from the root. They match dot-files, and one that starts with `!` takes matches away. */
export function globMatcher(globs: Globs): Matcher {
  const all = toList(globs)
  const wanted = all.filter((glob) => !isExclusion(glob)).map(compile)
  const unwanted = all.filter(isExclusion).map((glob) => compile(glob.slice(1)))
  const [only] = wanted
  if (only && all.length === 1) return (path) => only.test(path)
  return (path) => wanted.some((glob) => glob.test(path)) && !unwanted.some((glob) => glob.test(path))
}

/** The same, where a glob that matches a folder also matches all that is in it. */
export function subtreeMatcher(globs: readonly string[]): Matcher {
  if (globs.length === 0) return () => false
  const isMatched = globMatcher(globs.map((glob) => glob.replace(/\/$/, '')))
  const isExcepted = globMatcher(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)))
  return (path) => selfAndAncestors(path).some(isMatched) && !isExcepted(path)
}

export const isExclusion = (glob: string): boolean => glob.startsWith('!') && !glob.startsWith('!(')

/** The folder, or file, that every match of `glob` lies within. */
export const globBase = (glob: string): string =>
  picomatch.scan(withoutRoot(glob), { unescape: true }).base || '.'

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/** A pattern in which `*` stands for any text, and all else for itself. */
export function wildcard(pattern: string): Matcher {
  const expression = new RegExp(`^${pattern.split(/\*+/).map(escapeRegExp).join('.*')}$`, 's')
  return (text) => expression.test(text)
}

/** Python's `fnmatch`: `*` crosses folders, and braces and backslashes are literal. */
export function fnmatch(pattern: string): Matcher {
  const source = pattern.replace(/\*+|\?|\[(!?)((?<=!)\]?[^\]]*|[^!][^\]]*)\]|[^]/gu, translate)
  const expression = new RegExp(`^${source}$`, 'su')
  return (path) => expression.test(path)
}

function translate(token: string, negated?: string, members?: string): string {
  if (token.startsWith('*')) return '.*'
  if (token === '?') return '.'
  if (!members) return escapeRegExp(token)
  const code = (character: string): number => character.codePointAt(0) ?? 0
  const point = (character: string): string => `\\u{${code(character).toString(16)}}`
  // A range that runs backwards matches nothing, where a regular expression would refuse it.
  const set = members.replace(/([^])(?:-([^]))?/gu, (_, from: string, to: string = from) =>
    code(from) <= code(to) ? `${point(from)}-${point(to)}` : '',
  )
  return `[${negated ? '^' : ''}${set}]`
}
