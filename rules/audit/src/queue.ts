// What `audit next` prints.
import type { Repository } from '@agency-lint/engine/rules'
import { importsOf } from './imports.ts'
import { comparePaths, compareTimes, keyOf, latestReviews } from './reviews.ts'
import { scopeOf } from './settings.ts'

const RANKS = { unreviewed: 1, modified: 2, current: 3 }

interface Standing {
  path: string
  rank: number
  reviewedAt: string | undefined
}

const byUrgency = (a: Standing, b: Standing): number =>
  a.rank - b.rank || compareTimes(a.reviewedAt, b.reviewedAt) || comparePaths(a.path, b.path)

function standingOf(path: string, category: string, repo: Repository): Standing {
  const review = latestReviews(repo).get(keyOf(category, path))
  const rank = !review
    ? RANKS.unreviewed
    : review.blob === repo.info(path)?.id
      ? RANKS.current
      : RANKS.modified
  return { path, rank, reviewedAt: review?.reviewedAt }
}

/**
 * At most `limit` files, each as urgent as in the most urgent of `categories`. Within a rank the order follows
 * imports, so that a reviewer reads together what belongs together.
 */
export function nextToReview(repo: Repository, categories: readonly string[], limit: number): string[] {
  const scope = scopeOf(repo)
  const mostUrgent = (path: string): Standing[] =>
    categories
      .map((category) => standingOf(path, category, repo))
      .sort(byUrgency)
      .slice(0, 1)
  const sorted = [...scope].flatMap(mostUrgent).sort(byUrgency)
  const unpicked = new Map(sorted.map((standing) => [standing.path, standing]))
  const picks: string[] = []

  function importedByLast(rank: number): Standing | undefined {
    const document = repo.document(picks.at(-1) ?? '')
    const imported = (document ? importsOf(document, scope) : []).flatMap((path) => unpicked.get(path) ?? [])
    return imported.filter((standing) => standing.rank === rank).sort(byUrgency)[0]
  }

  for (const head of sorted) {
    while (unpicked.has(head.path) && picks.length < limit) {
      const { path } = importedByLast(head.rank) ?? head
      unpicked.delete(path)
      picks.push(path)
    }
  }
  return picks
}
