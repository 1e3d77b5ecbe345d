// What `audit mark` writes.
import { compareText, lineEnd, lineStart, type Document, type Repository } from '@agency-lint/engine/rules'
import { comparePaths, keyOf, latestReviews, reviewsOf } from './reviews.ts'
import { placesOf } from './settings.ts'

export interface Marking {
  paths: readonly string[]
  category: string
  reviewedAt: string
}

interface Line {
  path: string
  category: string
  text: string
}

/** The ledger, which must be sound, with the files marked. Other records keep their bytes unless they pass on. */
export function markedLedger(repo: Repository, { paths, category, reviewedAt }: Marking): Uint8Array {
  const ledger = repo.document(placesOf(repo).ledger)
  const marks = paths.map((path) => lineOf({ path, category, reviewedAt, blob: repo.info(path)?.id }))
  const lines = new Map(
    [...(ledger ? keptLines(ledger, repo) : []), ...marks].map((line) => [
      keyOf(line.category, line.path),
      line,
    ]),
  )
  const sorted = [...lines.values()].sort(
    (a, b) => comparePaths(a.path, b.path) || compareText(a.category, b.category),
  )
  const text = sorted.map((line) => line.text).join('\n')
  if (!ledger || ledger.text.trim() === '') return Buffer.from(`${text}\n`)
  return ledger.spliced([{ start: 0, end: lineEnd(ledger.text, ledger.text.trimEnd().length), text }])
}

function lineOf(record: { path: string; category: string; reviewedAt?: string; blob?: string }): Line {
  return { path: record.path, category: record.category, text: JSON.stringify(record) }
}

function keptLines({ text }: Document, repo: Repository): Line[] {
  return reviewsOf(repo).flatMap((review) => {
    const { entry, path, category, reviewedAt, blob, file = path } = review
    const start = entry.span?.start ?? 0
    if (file === path)
      return { path, category, text: text.slice(lineStart(text, start), lineEnd(text, start)) }
    const isLatest = latestReviews(repo).get(keyOf(category, file)) === review
    return isLatest ? lineOf({ path: file, category, reviewedAt, blob }) : []
  })
}
