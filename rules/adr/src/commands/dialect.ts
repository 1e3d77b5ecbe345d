// How the records of a log are written, learnt from its latest ones.
import { headingName } from '@agency-lint/engine/rules'
import {
  dirname,
  escapeMarkdown,
  formatScalar,
  groupBy,
  lineEnd,
  lineStart,
  type Repository,
} from '@agency-lint/engine'
import { nextNumber } from '../numbering.ts'
import type { RecordName } from '../standalone/names.ts'
import type { DecisionRecord, Log } from '../standalone/records.ts'
import { asHeading, bodyOf, CONSEQUENCES, MADR_SECTIONS, type Section } from './draft.ts'

export interface Dialect {
  /** The record that a new one is modelled on. A log that has none yet follows its tool. */
  model: DecisionRecord | undefined
  name: RecordName
  extension: string
  isMadr: boolean
  statusIn: 'frontmatter' | 'label' | 'section'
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

const NYGARD_SECTIONS: readonly Section[] = [
  ['## Context', 'Describe the situation, and the forces at play.'],
  ['## Decision', 'Say what we will do.'],
  ['## Consequences', CONSEQUENCES],
]

/** Where a site generator files a page: the same for every record, or its number. */
const SITE_KEYS = ['layout', 'parent', 'grand_parent']
const ORDER_KEYS = ['nav_order', 'sidebar_position', 'weight']

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

export function dialectOf(log: Log, folder: string): Dialect {
  const near = log.records.filter((record) => record.folder === folder)
  const [series = []] = [
    ...groupBy(near.length > 0 ? near : log.records, ({ name }) => name.series).values(),
  ].sort((a, b) => b.length - a.length)
  const records = series.toSorted((a, b) => rank(a) - rank(b))
  const model = records.at(-1)
  const stating = records.findLast(({ status }) => status && status.source !== 'title')

  const isLog4brains = log.marker?.endsWith('.log4brains.yml') ?? false
  const isMadr = model
    ? model.document.outline.headings.some(({ text }) => headingName(text) === 'decision outcome')
    : isLog4brains
  const usual = isLog4brains ? 'label' : isMadr ? 'frontmatter' : 'section'
  const source = stating?.status?.source
  const statusIn = source === undefined || source === 'title' ? usual : source
  const hasCapital = stating ? /^\P{L}*\p{Lu}/u.test(stating.status?.text ?? '') : statusIn === 'section'
  return {
    model,
    name: model?.name ?? {
      prefix: '',
      series: '',
      separator: '-',
      slug: '',
      ...(isLog4brains ? { digits: '20000101', number: undefined } : { digits: '0000', number: '0' }),
    },
    extension: /\.\w+$/.exec(model?.path ?? '')?.[0] ?? '.md',
    isMadr,
    statusIn,
    label: labelsLike(stating),
    cased: (status) => (hasCapital ? capitalised(status) : status),
  }
}

const rank = ({ name }: DecisionRecord): number =>
  Number(name.digits.replace(/\D/g, '').padEnd(name.number === undefined ? 14 : 0, '0'))

function labelsLike(record: DecisionRecord | undefined): Dialect['label'] {
  const text = record?.status?.source === 'label' ? record.document.text : ''
  const start = lineStart(text, record?.status?.at.start ?? 0)
  const [, before = '- ', after = ': '] =
    /^([-+*> _]*)status([*_ ]*:[*_]* )/i.exec(text.slice(start, lineEnd(text, start))) ?? []
  // Lines that are no list items would run together.
  const isItem = /^[-+*] /.test(before)
  return (name, value) => `${before}${name}${after}${value}${isItem ? '' : '\n'}`
}

/** The next number, or in a dated log today. */
export function nextDigits(repo: Repository, folder: string, { name }: Dialect, log: Log): string {
  if (name.number !== undefined) return nextNumber(repo, folder, name, log)
  const [, separator = '', counter, ...rest] = name.digits.split(/([-_.])/)
  if (counter === undefined || rest.length > 0) return repo.today.replaceAll('-', separator)
  const year = repo.today.slice(0, 4) + separator
  const taken = log.records.filter(
    (record) => dirname(record.path) === folder && record.name.digits.startsWith(year),
  )
  const highest = Math.max(0, ...taken.map((record) => parseInt(record.name.digits.slice(year.length), 10)))
  return year + String(highest + 1).padStart(counter.length, '0')
}

/** What `sample` opens with if that is the number of `record` (`7. `, `ADR-0007: `), with the new number in its place. */
export function numberLike(sample: string, record: DecisionRecord, digits: string): string {
  const [, before = '', old = '', after = ''] =
    /^([\p{L} #-]{0,20})(\d+(?:-\d+)*)([.:]? (?:[-–—] )?|$)/u.exec(sample) ?? []
  if (old === '' || (old !== record.name.digits && old !== record.name.number)) return ''
  return before + (old === record.name.digits ? digits : String(Number(digits))) + after
}

export function titleOf({ model, isMadr }: Dialect, { digits, summary }: Newcomer): string {
  if (!model) return isMadr ? summary : `${Number(digits)}. ${summary}`
  // The latest title may be the one with a wrong number.
  const leads = model.log.records
    .filter(({ name }) => name.series === model.name.series)
    .map((record) => numberLike(record.title?.text ?? '', record, digits))
  const [usual = []] = [...groupBy(leads.reverse(), String).values()].sort((a, b) => b.length - a.length)
  return `${usual[0]?.trim() ?? ''} ${summary}`.trim()
}

export function textOf(dialect: Dialect, newcomer: Newcomer, today: string): string {
  const { model, isMadr, statusIn, label } = dialect
  const { status, predecessor, digits } = newcomer
  const title = titleOf(dialect, newcomer)
  const keys = (model?.document.fields.effective ?? []).flatMap(({ key, value }) => {
    if (key === 'title') return `title: ${formatScalar(title)}`
    if (ORDER_KEYS.includes(key)) return `${key}: ${Number(digits.replace(/\D/g, ''))}`
    return SITE_KEYS.includes(key) && value.type === 'scalar' ? `${key}: ${formatScalar(value.text)}` : []
  })
  if (statusIn === 'frontmatter') keys.push(`status: ${status}`, `date: ${today}`)

  const declaration = predecessor && `Supersedes ${predecessor}`
  const head = {
    frontmatter: [],
    label: [`${label('Status', status)}\n${label('Date', today)}`.trimEnd()],
    section: [`Date: ${today}`, '## Status', status, declaration],
  }[statusIn]
  const links: Section = [
    statusIn === 'frontmatter' ? '## More Information' : '## Links',
    `- ${declaration ?? ''}`,
  ]
  return bodyOf([
    keys.length > 0 ? ['---', ...keys, '---'].join('\n') : undefined,
    model?.title?.key ? undefined : asHeading(escapeMarkdown(title)),
    ...head,
    ...(isMadr ? [...MADR_SECTIONS, ['### Consequences', CONSEQUENCES] as const] : NYGARD_SECTIONS),
    declaration && statusIn !== 'section' ? links : undefined,
  ])
}
