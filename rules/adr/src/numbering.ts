// The number of a record and of the next one, in either layout.
import { dirname, isWithin, unique, type Repository } from '@agency-lint/engine/rules'
import { agencyRecords } from './agency/records.ts'
import {
  isIndexOrTemplate,
  parseName,
  RECORD_EXTENSION,
  stemOf,
  UNREAD_EXTENSION,
  type RecordName,
} from './standalone/names.ts'
import { standaloneRecordAt, type Log } from './standalone/records.ts'
import { shareOneRun } from './standalone/runs.ts'

interface Numbering {
  /** What stands before the digits in the file's name: `ADR-`, or nothing. */
  prefix: string
  /** Empty for the default series. */
  series: string
  /** As in the file's name, with its leading zeros. */
  digits: string
  /** The first number above all in its run and series, at the same width. */
  next: string
}

const ARCHIVE = /(^|\/)[._]?(archived?|archives|superseded|deprecated|retired|rejected|obsolete|old)(\/.*)?$/i

/** `undefined` for a file that is no record, or that has a date in place of a number. */
export function numberingAt(repo: Repository, path: string): Numbering | undefined {
  const isAgency = agencyRecords(repo).some((record) => record.path === path)
  const record = standaloneRecordAt(repo, path)
  const name = isAgency ? parseName(stemOf(path)) : record?.name
  if (name?.number === undefined) return undefined
  const { prefix, series, digits } = name
  return {
    prefix,
    series,
    digits,
    next: nextNumber(repo, record?.folder ?? dirname(path), name, record?.log),
  }
}

/** Any page that is named like a record holds its number, and so does an `adr_id`. */
export function nextNumber(
  repo: Repository,
  folder: string,
  { series, digits }: Pick<RecordName, 'series' | 'digits'>,
  log?: Log,
): string {
  const peers = (log?.records ?? []).filter(({ name }) => name.series === series)
  const isShared = shareOneRun(peers)
  const isArchiveFor = (other: string): boolean =>
    ARCHIVE.test(other) && isWithin(folder, other.replace(ARCHIVE, '') || '.')
  const run = peers.filter((peer) => isShared || peer.folder === folder || isArchiveFor(peer.folder))
  const stems = unique([folder, ...run.map((peer) => peer.folder)])
    .flatMap((one) => repo.filesIn(one))
    .filter((path) => RECORD_EXTENSION.test(path) || UNREAD_EXTENSION.test(path))
    .map((path) => stemOf(path).replace(UNREAD_EXTENSION, ''))
  const ids = agencyRecords(repo).flatMap(({ path, id }) => (dirname(path) === folder && id) || [])
  const highest = [...stems, ...ids, ...run.map(({ stem }) => stem)]
    .flatMap((stem) => parseName(stem) ?? [])
    .filter((name) => name.series === series && name.number !== undefined && !isParked(name))
    .reduce((most, name) => Math.max(most, Number(name.digits)), 0)
  return String(highest + 1).padStart(digits.length, '0')
}

/** A template may wait at 999. */
const isParked = (name: RecordName): boolean => isIndexOrTemplate(name) && /^9{3,}$/.test(name.digits)
