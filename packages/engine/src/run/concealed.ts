// What the checks in force want kept out of reports and out of the cache.
import type { Repository } from '../model/repository.ts'
import { unique } from '../util/collections.ts'
import { memoize } from '../util/memo.ts'

export interface Secrets {
  paths: ReadonlySet<string>
  /** The content ids of those files, in every revision. */
  ids: ReadonlySet<string>
  values: readonly string[]
}

/** A message may quote another file than its own, or the base revision. */
export const concealedIn = memoize((repo: Repository): Secrets => {
  const revisions = (): Repository[] => [repo, ...repo.parents]
  const files = repo.policy.rules.flatMap(({ check }) =>
    check.conceal ? revisions().flatMap((revision) => [...(check.conceal?.(revision) ?? [])]) : [],
  )
  return {
    paths: new Set(files.map(({ path }) => path)),
    ids: new Set(files.flatMap(({ path }) => revisions().flatMap((one) => one.document(path)?.id ?? []))),
    values: unique(files.flatMap(({ values }) => values)),
  }
})
