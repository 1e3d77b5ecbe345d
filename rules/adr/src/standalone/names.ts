// What a file's name says about the record in it.
import { basename } from '@agency-lint/engine/rules'

export interface RecordName {
  /** All before the digits, as written: `ADR-`, or nothing. */
  prefix: string
  /** The prefix's words in lower case. Empty for the default series, which `ADR` alone also means. */
  series: string
  /** As written. For a dated name, the whole date. */
  digits: string
  /** Without leading zeros: `7`, `7a` or `7.1`. A dated record has none. */
  number: string | undefined
  /** What parts the slug from the number. */
  separator: string
  slug: string
}

export const RECORD_EXTENSION = /\.(md|mdx|markdown)$/i
export const UNREAD_EXTENSION = /\.(rst|adoc|asciidoc)$/i

const PREFIX = /^(?:.*?[-_. ])??(?:decision|[a-z]{1,2}dr)(?:[-_. ](?:\p{L}+[-_. ])*)?(?=\d)/iu
/** `CS-001`, `B2B-D-001`, `D07`. Tickets and standards look the same. */
const CODE =
  /^(?:[A-Z][A-Z\d]{0,7}[-_](?:[A-Z]{1,12}[-_])?(?=\d\d)|[A-Z]{1,8}(?=\d\d)|[A-Za-z]{1,8}[-_]?(?=\d{3}))(?=\d+(?:[-_. ]|$))/
const DATED = /^(\d{6,}|(?:19|20)\d\d(?:[-_.]\d+)+)( [-–—] |[-_. ]?)(.*)$/
const NUMBERED = /^(\d+)([a-z]|(?:\.\d+)+)?(?:( [-–—] |[-_. ])(.*))?$/i
/** Only the padding tells `0002Testing` from `1Password`. */
const RUN_TOGETHER = /^(0\d+)()()(\p{L}\p{Ll}.*)$/u
const TEMPLATE_WORDS = ['template', 'adr', 'madr', 'decision', 'record', 'short']

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .split(/[-_. ]+/)
    .filter(Boolean)

export const stemOf = (path: string): string => basename(path).replace(RECORD_EXTENSION, '')

export const withoutZeros = (number: string): string => number.replace(/^0+(?=\d)/, '').toLowerCase()

/** Dated records have no number, and drafts wait at 0. */
export const hasNumber = ({ name: { number } }: { name: RecordName }): boolean =>
  number !== undefined && number !== '0'

export const hasAdrPrefix = ({ prefix }: RecordName): boolean => wordsOf(prefix).includes('adr')

/** Whether its prefix is a team's own code, which does not say that it is a record. */
export const isCoded = ({ prefix }: RecordName): boolean => prefix !== '' && !PREFIX.test(`${prefix}0`)

export function parseName(stem: string): RecordName | undefined {
  const prefix = NUMBERED.test(stem) ? '' : ((PREFIX.exec(stem) ?? CODE.exec(stem))?.[0] ?? '')
  const series = wordsOf(prefix).join('-').replace(/^adr$/, '')
  const rest = stem.slice(prefix.length)

  const [, date, afterDate = '', title = ''] = DATED.exec(rest) ?? []
  if (date !== undefined)
    return { prefix, series, digits: date, number: undefined, separator: afterDate, slug: title }
  const [, digits, suffix = '', separator = '', slug = ''] =
    NUMBERED.exec(rest) ?? RUN_TOGETHER.exec(rest) ?? []
  return digits === undefined
    ? undefined
    : { prefix, series, digits, number: withoutZeros(digits + suffix), separator, slug }
}

export function isIndexOrTemplate({ number, slug }: RecordName): boolean {
  const words = wordsOf(slug)
  if (words.includes('template'))
    return number === '0' || words.every((word) => TEMPLATE_WORDS.includes(word))
  return ['index', 'readme'].includes(slug.toLowerCase())
}
