// The ledger's records, each matched with the file that it stands for today.
import { compareText, groupBy, memoize, once, type Entry, type Repository } from '@agency-lint/engine/rules'
import { scopeOf } from './settings.ts'

/** The kind of a line of the ledger. */
export const REVIEW = 'audit-review'

export interface Review {
  entry: Entry
  path: string
  category: string
  /** Unknown where the line breaks the schema. */
  reviewedAt: string | undefined
  blob: string | undefined
  /** The file in scope that it covers: the one at its path, or the one that it passes to. */
  file: string | undefined
}

export const keyOf = (category: string, path: string): string => `${category}\0${path}`

/** Orders times in UTC. The seconds are compared as text, because `Date` has no leap seconds. */
export const compareTimes = (a = '', b = ''): number =>
  compareText(a.slice(0, 19), b.slice(0, 19)) || Number(a.slice(19, -1)) - Number(b.slice(19, -1))

export const dayOf = (time: string): string => time.slice(0, 10)

/** The records whose path and category are known. */
export const reviewsOf = memoize((repo: Repository): Review[] => {
  const records = repo.entries(REVIEW).flatMap((entry) => {
    const [path, category, reviewedAt, blob] = ['path', 'category', 'reviewedAt', 'blob'].map((key) =>
      entry.value(key),
    )
    return path && category ? { entry, path, category, reviewedAt, blob: blob?.toLowerCase() } : []
  })
  const scope = scopeOf(repo)
  const recorded = new Set(records.map(({ category, path }) => keyOf(category, path)))
  // Only once a path is gone, because an untracked file has to be read to have an id.
  const filesByBlob = once(() => groupBy(scope, (path) => repo.info(path)?.id))

  return records.map((record) => {
    const { path, category, blob } = record
    if (repo.hasFile(path)) return { ...record, file: scope.has(path) ? path : undefined }
    const heirs = filesByBlob()
      .get(blob)
      ?.filter((file) => !recorded.has(keyOf(category, file)))
    return { ...record, file: heirs?.length === 1 ? heirs[0] : undefined }
  })
})

/** By `keyOf` category and file. Of several records that pass to one file, the latest. */
export const latestReviews = memoize((repo: Repository): ReadonlyMap<string, Review> => {
  const oldestFirst = reviewsOf(repo).toSorted((a, b) => compareTimes(a.reviewedAt, b.reviewedAt))
  return new Map(
    oldestFirst.flatMap((review) =>
      review.file === undefined ? [] : [[keyOf(review.category, review.file), review]],
    ),
  )
})

/** As git orders paths. JavaScript's own order differs past U+D7FF. */
export const comparePaths = (a: string, b: string): number => Buffer.from(a).compare(Buffer.from(b))
