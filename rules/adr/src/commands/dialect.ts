// How most records of a log are written.
import { basename, joinPath, type Repository } from '@agency-lint/engine'
import { nextNumber } from '../numbering.ts'
import { isOwnNumber, titleHeading } from '../own-number.ts'
import { parseName, stemOf, type RecordName } from '../standalone/names.ts'
import type { DecisionRecord, Log } from '../standalone/records.ts'
import { isLog4brains, skeletonOf, type Skeleton } from './skeleton.ts'
import { capitalised, commonest, usual } from './usual.ts'

export interface Dialect extends Skeleton {
  /** Those that it was learnt from, the latest last. A log that has none yet follows its tool. */
  records: DecisionRecord[]
  /** The latest record whose name has the usual form. */
  named: DecisionRecord | undefined
  name: RecordName
  /** 0 where the title is in the frontmatter alone. */
  titleDepth: number
}

/** A record that is about to be written. */
export interface NewRecord {
  path: string
  digits: string
  summary: string
  status: string
  /** What it supersedes, as a link. */
  predecessor: string | undefined
}

export function dialectOf(log: Log, folder: string): Dialect {
  const near = log.records.filter((record) => record.folder === folder)
  const inOrder = (near.length > 0 ? near : log.records).toSorted((a, b) => rank(a) - rank(b))
  const records = commonest(inOrder, ({ name }) => name.series)
  const named = commonest(
    commonest(records, ({ name }) => name.prefix),
    nameForm,
  ).at(-1)
  return {
    ...skeletonOf(records, log),
    records,
    named,
    name: named?.name ?? {
      prefix: '',
      series: '',
      separator: '-',
      slug: '',
      ...(isLog4brains(log) ? { digits: '20000101', number: undefined } : { digits: '0000', number: '0' }),
    },
    titleDepth: usual(records, (record) => titleHeading(record)?.depth ?? (record.title ? 0 : 1)) ?? 1,
  }
}

const nameForm = ({ name, path, home, stem }: DecisionRecord): unknown => [
  name.separator,
  name.number === undefined,
  name.digits.length > 2 && name.digits.length,
  /\.\w+$/.exec(path)?.[0],
  home !== undefined && [parseName(basename(home))?.separator, stem === stemOf(path) || basename(path)],
]

/** Where the record with these digits and this slug goes. */
export function pathOf(
  { named: model, name, records }: Dialect,
  folder: string,
  digits: string,
  slug: string,
): string {
  const joiners = records.flatMap((record) => /[-_ ]/.exec(record.name.slug)?.[0] ?? [])
  const words = slug.replaceAll('-', usual(joiners, String) ?? '-')
  const stemLike = ({ prefix, separator, slug: sample }: RecordName): string => {
    // Two records of one day differ in nothing but their slugs.
    if (separator === '' && sample === '' && !/^\d{6}|\d\D\d+\D\d/.test(digits)) return prefix + digits
    const joined = prefix + digits + slug.split('-').map(capitalised).join('')
    const isJoined =
      separator === '' && /^\p{Lu}/u.test(sample) && parseName(joined)?.number === String(Number(digits))
    return isJoined ? joined : `${prefix}${digits}${separator || '-'}${words}`
  }
  const file = stemLike(name) + (/\.\w+$/.exec(model?.path ?? '')?.[0] ?? '.md')
  const home = model?.home === undefined ? undefined : parseName(basename(model.home))
  if (!model || !home) return joinPath(folder, file)
  return joinPath(
    folder,
    `${stemLike(home)}/${model.stem === stemOf(model.path) ? file : basename(model.path)}`,
  )
}

const rank = ({ name }: DecisionRecord): number =>
  Number(name.digits.replace(/\D/g, '').padEnd(name.number === undefined ? 14 : 0, '0'))

/** The next number, or in a dated log today. */
export function nextDigits(repo: Repository, folder: string, { name }: Dialect, log: Log): string {
  if (name.number !== undefined) return nextNumber(repo, folder, name, log)
  const [, separator = '', counter, ...rest] = name.digits.split(/([-_.])/)
  if (counter === undefined || rest.length > 0) return repo.today.replaceAll('-', separator)
  const year = repo.today.slice(0, 4) + separator
  const taken = log.records.filter(
    (record) => record.folder === folder && record.name.digits.startsWith(year),
  )
  const highest = Math.max(0, ...taken.map((record) => parseInt(record.name.digits.slice(year.length), 10)))
  return year + String(highest + 1).padStart(counter.length, '0')
}

/** The new `digits`, padded as `old` is. */
export const digitsLike = (old: string, digits: string): string =>
  /\D/.test(digits) ? digits : String(Number(digits)).padStart(old.startsWith('0') ? old.length : 0, '0')

/** What `sample` opens with if that is the number of `record` (`7. `, `ADR-0007: `), with the new number in its place. */
export function numberLike(sample: string, record: DecisionRecord, digits: string): string {
  const [, before = '', old = '', after = ''] =
    /^([\p{L} #_[(-]{0,40})(\d+(?:-\d+)*)([\])]?(?:[.:,]? (?:[-–—:·|] )?|：|$))/u.exec(sample) ?? []
  if (!isOwnNumber(old, record)) return ''
  return before + (old === record.name.digits ? digits : digitsLike(old, digits)) + after
}

/** A title that kept another record's number still shows the form. */
const withOwnNumber = (title: string, { name }: DecisionRecord): string =>
  name.number === undefined
    ? title
    : title.replace(/(?<=^(?:ADR\W?)?)\d+(?=[.:] )/i, (old) => digitsLike(old, name.digits))

const TITLE_LABEL = /^(ADR|(architectur(e|al) )?decision( record)?) ?[-–—:] /i

/** What a title has before its own words (a number, the file's name or a label), as the new record would have it. */
function leadLike(title: string, record: DecisionRecord, { digits, path }: NewRecord): string {
  const afterStem = title.startsWith(record.stem) && /^ ?[-–—:] /.exec(title.slice(record.stem.length))
  if (afterStem && record.name.slug !== '' && record.home === undefined) return stemOf(path) + afterStem[0]
  return numberLike(withOwnNumber(title, record), record, digits) || (TITLE_LABEL.exec(title)?.[0] ?? '')
}

/** As a heading has it, or the frontmatter's `title`. */
export function titleOf({ records, name }: Dialect, newRecord: NewRecord, place?: 'key'): string {
  const { digits, summary } = newRecord
  if (records.length === 0) return name.number === undefined ? summary : `${Number(digits)}. ${summary}`
  const lead = usual(records, (record) => {
    const sample =
      (place ? undefined : titleHeading(record)?.text) ?? record.document.fields.text('title') ?? ''
    return leadLike(sample, record, newRecord)
  })
  return `${lead?.trim() ?? ''}${lead?.endsWith('：') ? '' : ' '}${summary}`.trim()
}
