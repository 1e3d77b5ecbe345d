import { withNumber } from '@agency-lint/edit'
import {
  basename,
  dirname,
  type Conventions,
  type Move,
  type Numbered,
  type Repository,
} from '@agency-lint/engine'
import { standaloneIndexes } from './indexes.ts'
import { numberingAt } from './numbering.ts'
import { numberKeys, numberStatements } from './own-number.ts'
import { stemOf } from './standalone/names.ts'
import { recordOwning, standaloneRecordAt } from './standalone/records.ts'

export const conventions: Conventions = { numberedAt }

function numberedAt(given: string, repo: Repository): Numbered | undefined {
  const path = recordOwning(repo, given)?.path ?? given
  const numbering = numberingAt(repo, path)
  if (!numbering) return undefined
  const { prefix, series, digits, next } = numbering
  const record = standaloneRecordAt(repo, path)
  const siblings = repo.filesIn(dirname(path)).filter((other) => other !== path)
  const stem = path.slice(0, path.lastIndexOf('.'))
  // A translation or an appendix that stayed behind would count as a record with the old number.
  const companions = siblings.filter(
    (other) => [`${stem}.`, `${stem}-`].some((start) => other.startsWith(start)) && !numberingAt(repo, other),
  )
  const sharesNumber = (other: string): boolean => {
    const its = other.includes(String(Number(digits))) ? numberingAt(repo, other) : undefined
    return other !== path && its?.series === series && Number(its.digits) === Number(digits)
  }
  const named = record && record.stem !== stemOf(path) ? [] : [path, ...companions]
  const moves = named.map((from) => withNumber(from, prefix.length, digits, next))
  const run = record?.log.records.filter((other) => other.run === record.run).map((other) => other.path)
  return {
    main: repo.document(path),
    digits,
    next,
    moves: record?.home === undefined ? moves : withFolderMoved(moves, record.home, numbering, repo),
    noun: series || 'adr',
    idKeys: ['adr_id', 'id', 'number', ...(record ? numberKeys(record) : [])],
    statements: record && numberStatements(record),
    indexes: standaloneIndexes(repo).flatMap((index) =>
      record && index.linked.has(record) ? index.path : [],
    ),
    kind: 'adr',
    // Outside the agency layout, a record's supersession keys are spelt in many ways and declared in none.
    namedBy: /supersede|replace/i,
    namesakes: (run ?? siblings).filter(sharesNumber),
  }
}

/** A record's own folder takes the new number too. One that shares the folder moves out of it. */
function withFolderMoved(
  moves: readonly Move[],
  home: string,
  { digits, next }: { digits: string; next: string },
  repo: Repository,
): Move[] {
  const folder = withNumber(home, basename(home).indexOf(digits), digits, next)
  if (moves.length === 0) return [folder]
  const renamed = new Set(moves.map(({ from }) => from))
  const material = recordOwning(repo, home) ? repo.filesUnder(home).filter((path) => !renamed.has(path)) : []
  return [...moves, ...material.map((from) => ({ from, to: from }))].map(({ from, to }) => ({
    from,
    to: folder.to + to.slice(home.length),
  }))
}
