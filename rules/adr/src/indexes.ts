// The index of each folder of records, in either layout.
import {
  basename,
  groupBy,
  linkedPath,
  percentDecode,
  selfAndAncestors,
  unique,
  type Document,
  type Entry,
  type Repository,
} from '@agency-lint/engine/rules'
import { AGENCY_INDEX, agencyRecords } from './agency/records.ts'
import { LISTING, type Row } from './index-rows.ts'
import { stemOf } from './standalone/names.ts'
import { standaloneRecords, type DecisionRecord } from './standalone/records.ts'
import { recordLinked } from './standalone/targets.ts'

export interface Index<Listed> {
  path: string
  document: Document
  records: readonly Listed[]
  /** Those that it links anywhere, or has a row for. */
  linked: ReadonlySet<Listed>
  /** Its items and rows, each with the record that it stands for. */
  rows: { row: Row; record: Listed }[]
}

export function agencyIndex(repo: Repository): Index<Entry> | undefined {
  const records = agencyRecords(repo)
  const document = repo.document(AGENCY_INDEX)
  if (!document || !repo.policy.presets.has('agency')) return undefined
  const byPath = new Map(records.map((record) => [record.path, record]))
  const recordsAt = (urls: readonly string[]): Entry[] =>
    urls.flatMap((url) => byPath.get(linkedPath(repo, AGENCY_INDEX, url) ?? '') ?? [])
  const { rows, urls } = document.read(LISTING)
  return {
    path: AGENCY_INDEX,
    document,
    records,
    linked: new Set(recordsAt(urls)),
    rows: rows.flatMap((row) => recordsAt(row.urls.slice(0, 1)).map((record) => ({ row, record }))),
  }
}

/**
 * The file that lists most of a folder's records is its index, if that is at least two, and at least half of them.
 * `least` lowers the first bound for the folder's own files. One file may be the index of several folders.
 */
export function standaloneIndexes(repo: Repository, least = 2): Index<DecisionRecord>[] {
  const filesIn = (folder: string, name: RegExp): string[] =>
    repo.filesIn(folder).filter((path) => name.test(basename(path)))
  return [...groupBy(standaloneRecords(repo), ({ folder }) => folder)].flatMap(([folder, records]) => {
    const own = filesIn(folder, /^(readme|index|toc)\.md$/i)
    const above = [...selfAndAncestors(folder), '.'].flatMap((step) =>
      filesIn(step, /^(readme|decisions)\.md$/i),
    )
    return repo
      .documentsAt(unique([...own, ...above]))
      .map((document) => asIndex(document, records, repo))
      .filter(({ path, listed }) => listed >= Math.max(own.includes(path) ? least : 2, records.length / 2))
      .sort((a, b) => b.listed - a.listed)
      .slice(0, 1)
  })
}

function asIndex(
  document: Document,
  records: readonly DecisionRecord[],
  repo: Repository,
): Index<DecisionRecord> & { listed: number } {
  const { path } = document
  const { rows, urls } = document.read(LISTING)
  const recordsAt = (some: readonly string[]): DecisionRecord[] =>
    some.flatMap((url) => recordLinked(url, path, repo) ?? [])
  // A row that opens with its number is an entry, whatever it links.
  const numbers = new Set(rows.flatMap(({ number }) => (number === undefined ? [] : String(number))))
  const listed = unique(rows.flatMap((row) => recordsAt(row.urls))).filter(
    ({ folder }) => folder === records[0]?.folder,
  )
  // An entry may also lead to where the record is published, or where it was before a move.
  const named = new Set(urls.map((url) => stemOf(percentDecode(url.replace(/[#?].*/, '')))))
  return {
    path,
    document,
    records,
    listed: listed.length,
    linked: new Set([
      ...recordsAt(urls),
      ...records.filter(({ stem, name }) => named.has(stem) || numbers.has(name.number ?? '')),
    ]),
    rows: rows.flatMap((row) =>
      recordsAt(row.urls)
        .slice(0, 1)
        .map((record) => ({ row, record })),
    ),
  }
}
