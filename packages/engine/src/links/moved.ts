// Links that a change broke by moving or deleting files.
import type { Url } from '../markdown/written-links.ts'
import type { Repository } from '../model/repository.ts'
import { renamesBetween } from '../run/renames.ts'
import { memoize, once } from '../util/memo.ts'
import { leavesRoot } from '../util/paths.ts'
import { pathTo } from './repoint.ts'
import { resolverOf } from './resolver.ts'

export interface Loss {
  /** What the link led to in the base revision. */
  was: string
  /** Where that is now, and the path that leads there, unless it was deleted. */
  now?: { to: string; path: string }
}

const movesOf = memoize((repo: Repository) =>
  repo.parents.flatMap((base) => {
    const gone = base.filesNotIn(repo)
    if (gone.length === 0 && !repo.around) return []
    const follow = renamesBetween(base, repo)
    const origins = once(
      () =>
        new Map(
          gone
            .filter((path) => base.document(path)?.format === 'markdown')
            .map((path) => [follow(path), path]),
        ),
    )
    return { base, follow, origins }
  }),
)

/** For a link that leads nowhere now: what it led to before the judged change, if anything. */
export function lossOf(repo: Repository, from: string, link: Url): Loss | undefined {
  for (const { base, follow, origins } of movesOf(repo)) {
    const origin = base.hasFile(from) ? from : (origins().get(from) ?? from)
    const [old, resolver] = [resolverOf(base), resolverOf(repo)]
    const target = old.resolve(origin, link)
    if (!target?.isFound) continue
    const to = leavesRoot(target.path) ? target.path : follow(target.path)
    const hasMoved = to !== target.path || origin !== from
    const path = hasMoved
      ? pathTo(link, { resolver: old, from: origin, to: target.path }, { resolver, from, to })
      : undefined
    return { was: target.path, now: path === undefined ? undefined : { to, path } }
  }
  return undefined
}

/** Whether the judged change wrote the link. Without a base revision, none is known to be new. */
export function isAdded(repo: Repository, from: string, { url }: Url): boolean {
  const hadIt = (base: Repository): boolean => {
    const moved = (): string | undefined =>
      movesOf(repo)
        .find((one) => one.base === base)
        ?.origins()
        .get(from)
    const document = base.document(from) ?? base.document(moved() ?? from)
    return (
      document !== undefined &&
      resolverOf(base)
        .possibleUrlsIn(document)
        .some((old) => old.url === url)
    )
  }
  return repo.parents.length > 0 && !repo.parents.some(hadIt)
}
