// Lists of paths as people write them, and who may change what.
import { globMatcher, isExclusion, type Matcher } from './globs.ts'
import { fromRoot, selfAndAncestors } from './paths.ts'

/** Brackets and parentheses alone make no glob of it: they are common in names, as in `app/[id]/page.tsx`. */
export const isLiteralPath = (pattern: string): boolean => !/^!|[*?{]|[@+!]\(/.test(pattern)

/** Matches what the globs among `patterns` match, and each literal path with all that lies below it. */
export function pathMatcher(patterns: readonly string[]): Matcher {
  const any = (some: readonly string[]): Matcher => {
    const literals = new Set(some.filter(isLiteralPath).map(fromRoot))
    const matches = globMatcher(some.map((pattern) => pattern.replace(/\/$/, '/**')))
    if (literals.size === 0) return matches
    return (path) => matches(path) || [...selfAndAncestors(path), '.'].some((step) => literals.has(step))
  }
  const given = patterns.filter((pattern) => pattern !== '' && pattern !== '!')
  const isWanted = any(given.filter((pattern) => !isExclusion(pattern)))
  const isExcluded = any(given.filter(isExclusion).map((pattern) => pattern.slice(1)))
  return (path) => isWanted(path) && !isExcluded(path)
}

/** The owners of a path that only others own. None if `agent` is one of them, or if nobody owns it. */
export type OtherOwners = (path: string, agent: string) => string[]

/** `owned` has each agent's name with its paths and globs. */
export function ownership(owned: Iterable<readonly [string, readonly string[]]>): OtherOwners {
  const agents = [...owned].map(([name, patterns]) => ({ name, owns: pathMatcher(patterns) }))
  return (path, agent) => {
    const owners = agents.filter(({ owns }) => owns(path)).map(({ name }) => name)
    return owners.includes(agent) ? [] : owners
  }
}
