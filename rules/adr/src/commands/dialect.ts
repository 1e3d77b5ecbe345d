// How most records of a log are written.
import { basename, joinPath, lineEnd, lineStart, select, spanOf, type Repository } from '@agency-lint/engine'
import { headingName } from '@agency-lint/engine/rules'
import { nextNumber } from '../numbering.ts'
import { titleHeading } from '../own-number.ts'
import { parseName, stemOf, type RecordName } from '../standalone/names.ts'
import type { DecisionRecord, Log } from '../standalone/records.ts'
import { commonest, usual } from './usual.ts'

export interface Dialect {
  /** Those that it was learnt from, the latest last. A log that has none yet follows its tool. */
  records: DecisionRecord[]
  /** The latest record whose name has the usual form. */
  model: DecisionRecord | undefined
  /** The latest record that states its status in the usual way. */
  stating: DecisionRecord | undefined
  name: RecordName
  isMadr: boolean
  /** 0 where the title is in the frontmatter alone. */
  titleDepth: number
  sectionDepth: number
  statusIn: 'frontmatter' | 'label' | 'table' | 'section'
  statusHeading: string
  /** All that stands before a status that is labelled in another language: `**Estado:** `, or a heading. */
  foreignLabel: string | undefined
  /** Writes a line such as `* Status: accepted`. */
  label: (name: string, value: string) => string
  /** Writes a status with a capital, or without. */
  cased: (status: string) => string
}

/** A record that is about to be written. */
export interface Newcomer {
  path: string
  digits: string
  summary: string
  status: string
  /** What it supersedes, as a link. */
  predecessor: string | undefined
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

export function dialectOf(log: Log, folder: string): Dialect {
  const near = log.records.filter((record) => record.folder === folder)
  const inOrder = (near.length > 0 ? near : log.records).toSorted((a, b) => rank(a) - rank(b))
  const records = commonest(inOrder, ({ name }) => name.series)
  const model = commonest(
    commonest(records, ({ name }) => name.prefix),
    nameForm,
  ).at(-1)
  const foreignLabel = usual(records, foreignLabelOf)
  const alike = foreignLabel ? [] : commonest(records.filter(placeOfStatus), placeOfStatus)
  const stating = commonest(alike, (record) => [labelMarks(record), record.status?.key]).at(-1)
  const headingOf = ({ document }: DecisionRecord, name: RegExp): number | undefined =>
    document.outline.headings.find(({ text }) => name.test(headingName(text)))?.depth

  const isLog4brains = log.marker?.endsWith('.log4brains.yml') ?? false
  const isMadr =
    usual(records, (record) => headingOf(record, /^decision outcome$/) !== undefined) ?? isLog4brains
  const statusIn =
    (stating && placeOfStatus(stating)) ?? (isLog4brains ? 'label' : isMadr ? 'frontmatter' : 'section')
  const spell =
    usual(alike, ({ status }) => caseOf(status?.text ?? '')) ?? (statusIn === 'section' ? 'capital' : 'lower')
  const [before, word, after] = labelMarks(stating)
  // Lines that are no list items would run together.
  const gap = /^[-+*] /.test(before) ? '' : '\n'
  return {
    records,
    model,
    stating,
    name: model?.name ?? {
      prefix: '',
      series: '',
      separator: '-',
      slug: '',
      ...(isLog4brains ? { digits: '20000101', number: undefined } : { digits: '0000', number: '0' }),
    },
    isMadr,
    titleDepth: usual(records, (record) => titleHeading(record)?.depth ?? (record.title ? 0 : 1)) ?? 1,
    sectionDepth: usual(records, (record) => headingOf(record, /^(context|decision)( and .*)?$/)) ?? 2,
    statusIn,
    statusHeading: `${'#'.repeat(usual(alike, (record) => headingOf(record, /^status$/)) ?? 2)} Status`,
    foreignLabel,
    label: (name, value) => `${before}${word === 'status' ? name.toLowerCase() : name}${after}${value}${gap}`,
    cased: (status) => ({ lower: status, capital: capitalised(status), upper: status.toUpperCase() })[spell],
  }
}

const caseOf = (status: string): 'lower' | 'capital' | 'upper' =>
  /^\P{L}*\p{Lu}{2}/u.test(status) ? 'upper' : /^\P{L}*\p{Lu}/u.test(status) ? 'capital' : 'lower'

const nameForm = ({ name, path, home, stem }: DecisionRecord): unknown => [
  name.separator,
  name.number === undefined,
  name.digits.length > 2 && name.digits.length,
  /\.\w+$/.exec(path)?.[0],
  home !== undefined && [parseName(basename(home))?.separator, stem === stemOf(path) || basename(path)],
]

/** Where the record with these digits and this slug goes. */
export function pathOf(
  { model, name, records }: Dialect,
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

function placeOfStatus({ status, document }: DecisionRecord): Dialect['statusIn'] | undefined {
  if (status?.source !== 'label') return status?.source === 'title' ? undefined : status?.source
  const isInTable = select(document.tree, 'table')
    .map(spanOf)
    .some(({ start, end }) => start <= status.at.start && status.at.start < end)
  return isInTable ? 'table' : 'label'
}

const rank = ({ name }: DecisionRecord): number =>
  Number(name.digits.replace(/\D/g, '').padEnd(name.number === undefined ? 14 : 0, '0'))

/** `**Status:** ` as the word and the marks around it, also where it is not the first label of its line. */
function labelMarks(record: DecisionRecord | undefined): [string, string, string] {
  const text = record?.status?.source === 'label' ? record.document.text : ''
  const start = lineStart(text, record?.status?.at.start ?? 0)
  const [, before = '- ', word = 'Status', after = ': '] =
    /(^[-+*>#_ ]*|(?<= )[*_]*)(status)([*_ ]*:[*_]* )/i.exec(text.slice(start, lineEnd(text, start))) ?? []
  return [before, word, after]
}

function foreignLabelOf({ status, foreignStatusAt, document: { text } }: DecisionRecord): string | undefined {
  if (status || foreignStatusAt === undefined) return undefined
  const line = text.slice(lineStart(text, foreignStatusAt), lineEnd(text, foreignStatusAt)).trimEnd()
  const [, label, value] = /^([-+*>#_ ]*\p{L}+[*_ ]*(?:[:：][*_]* ?|$))(.*)/u.exec(line) ?? []
  return label && (value ? label : `${label}\n\n`)
}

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
  if (old === '' || (old !== record.name.digits && Number(old) !== Number(record.name.digits))) return ''
  return before + (old === record.name.digits ? digits : digitsLike(old, digits)) + after
}

/** As a heading has it, or the frontmatter's `title`. */
export function titleOf({ records, isMadr }: Dialect, { digits, summary }: Newcomer, place?: 'key'): string {
  if (records.length === 0) return isMadr ? summary : `${Number(digits)}. ${summary}`
  const lead = usual(records, (record) => {
    const sample =
      (place ? undefined : titleHeading(record)?.text) ?? record.document.fields.text('title') ?? ''
    return numberLike(sample, record, digits) || (/^ADR ?[-–—:] /.exec(sample)?.[0] ?? '')
  })
  return `${lead?.trim() ?? ''}${lead?.endsWith('：') ? '' : ' '}${summary}`.trim()
}
