// The number of a record and of the next one, in either layout.
import { dirname, type Repository } from '@agency-lint/engine/rules'
import { agencyRecords } from './agency/records.ts'
import { parseName, RECORD_EXTENSION, stemOf, type RecordName } from './standalone/names.ts'
import { standaloneRecordAt } from './standalone/records.ts'

interface Numbering {
  /** What stands before the digits in the file's name: `ADR-`, or nothing. */
  prefix: string
  /** Empty for the default series. */
  series: string
  /** As in the file's name, with its leading zeros. */
  digits: string
  /** The first number above all in its folder and series, at the same width. */
  next: string
}

/** `undefined` for a file that is no record, or that has a date in place of a number. */
export function numberingAt(repo: Repository, path: string): Numbering | undefined {
  const isAgency = agencyRecords(repo).some((record) => record.path === path)
  const name = isAgency ? parseName(stemOf(path)) : standaloneRecordAt(repo, path)?.name
  if (name?.number === undefined) return undefined
  const { prefix, series, digits } = name
  return { prefix, series, digits, next: nextNumber(repo, dirname(path), name) }
}

/** Any page that is named like a record holds its number, and so does an `adr_id`. */
export function nextNumber(
  repo: Repository,
  folder: string,
  { series, digits }: Pick<RecordName, 'series' | 'digits'>,
): string {
  const stems = repo
    .filesIn(folder)
    .filter((path) => RECORD_EXTENSION.test(path))
    .map(stemOf)
  const ids = agencyRecords(repo).flatMap(({ path, id }) => (dirname(path) === folder && id) || [])
  const highest = [...stems, ...ids]
    .flatMap((stem) => parseName(stem) ?? [])
    .filter((name) => name.series === series && name.number !== undefined)
    .reduce((most, name) => Math.max(most, Number(name.digits)), 0)
  return String(highest + 1).padStart(digits.length, '0')
}
