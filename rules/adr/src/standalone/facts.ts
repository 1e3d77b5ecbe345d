// Reads what a record says of itself, in whichever dialect it is written.
import {
  defineQuery,
  HEAD_LABEL,
  headOf,
  oneLine,
  partsOf,
  unmarked,
  wordingOf,
  type Span,
} from '@agency-lint/engine/rules'
import { declarationsAt, declarationsInStatus, declare, unwrapped, type Declaration } from './declarations.ts'
import { frontmatterLines, valuesOf, type KeyedLine } from './frontmatter.ts'
import { isStatusLabel, readLines, type Line } from './lines.ts'
import { referencesIn, type Reference } from './references.ts'
import { classOf, isBare, isUnfilled, respelt, statusWords, type StatusClass } from './status.ts'

interface Stated {
  text: string
  at: Span
  /** The frontmatter key that holds it, if one does. */
  key?: string
}

export interface Status extends Stated {
  source: 'frontmatter' | 'label' | 'section' | 'title'
  class: StatusClass | undefined
}

export interface Facts {
  title: Stated | undefined
  status: Status | undefined
  date: Stated | undefined
  declarations: Declaration[]
  /** All that its status and its Status section refer to. */
  statusReferences: Reference[]
  /** Whether it says more of being superseded than that word. */
  isExplained: boolean
  /** Whether it seems to have a status in a form that is not read, such as another language. */
  hasUnreadStatus: boolean
}

const STATUS_TAG = /[[(](superseded|deprecated|rejected)[\])]/i

export const FACTS = defineQuery('adr/facts', (content): Facts => {
  const front = frontmatterLines(content)
  const lines = readLines(content)
  const parts = partsOf(lines)
  const head = headOf(parts, HEAD_LABEL)
  const section = parts.find(({ name }) => name === 'status')?.lines ?? []
  const linkSections = parts.filter(({ name }) => /^(links|more information|related|references)/.test(name))

  const title = parts.find(({ heading }) => heading?.depth === 1)?.heading ?? valuesOf(front, 'title')[0]
  const date = valuesOf(front, 'date')[0] ?? labelled('date', head)
  const { line, source } = statusIn(front, head, section, title)
  const status = line && stated(line)
  const isChoice = status !== undefined && isUnfilled(status.text)

  const inSection = section.filter((other) => other !== line).flatMap(declarationsAt)
  const inStatus = line && !isChoice ? declarationsInStatus(line) : []
  // "Deprecated by" opens a status, and is no later clause of it.
  const later = line && declarationsAt(line).some(({ role }) => role === 'successor') ? [] : inStatus
  const isRetired = [...later, ...(source === 'section' ? inSection : [])].some(
    ({ role, isPartial }) => role === 'successor' && !isPartial,
  )
  return {
    title: title && stated(title),
    status: status && { ...status, source, class: isRetired ? 'superseded' : classOf(status.text) },
    date: date && stated(date),
    declarations: [
      ...valuesOf(front, 'supersededby', 'replacedby', 'adrsupersededby').flatMap((value) =>
        declare('successor', value, value.at),
      ),
      ...valuesOf(front, 'supersedes', 'replaces', 'adrsupersedes').flatMap((value) =>
        declare('predecessor', value, value.at),
      ),
      ...inStatus,
      ...inSection,
      ...[...head, ...linkSections.flatMap(({ lines }) => lines)].flatMap(declarationsAt),
    ],
    isExplained: [
      ...(line ? [unwrapped(line)] : []),
      ...section,
      ...[...front, ...lines]
        .filter((one) => one !== title && /supersede|replaced by/i.test(respelt(one.text)))
        .flatMap((one) => [unwrapped(one), ...(one.items ?? [])]),
    ].some((one) => !isBare(wordingOf(one))),
    hasUnreadStatus:
      front.some(({ key }) => /stat(us|e)/i.test(key) || isStatusLabel(key)) ||
      lines.some((one) => mayBeStatus(one, head)),
    statusReferences: [...(line ? [unwrapped(line), ...(line.items ?? [])] : []), ...section].flatMap(
      referencesIn,
    ),
  }
})

/** A label or a heading with that word in any language, or a line of the head that opens with a status. */
function mayBeStatus(line: Line, head: readonly Line[]): boolean {
  const words = statusWords(line.text)
  if (line.depth === undefined && !head.includes(line))
    return words.length === 1 && words.every(isStatusLabel)
  return (
    words.slice(0, 2).some((word) => word === 'state' || isStatusLabel(word)) ||
    (!line.depth && classOf(line.text) !== undefined)
  )
}

const stated = (line: Line | KeyedLine): Stated => ({
  text: oneLine(wordingOf(line)),
  at: line.at,
  ...('key' in line && { key: line.key }),
})

/** The value of the first label of that name. */
function labelled(name: 'status' | 'date', lines: readonly Line[]): Line | undefined {
  const line = lines.find(({ text }) => HEAD_LABEL.exec(unmarked(text))?.[1]?.toLowerCase() === name)
  return line && { ...line, text: unmarked(line.text).replace(HEAD_LABEL, '') }
}

function statusIn(
  front: readonly KeyedLine[],
  head: readonly Line[],
  section: readonly Line[],
  title: Line | undefined,
): { line: Line | undefined; source: Status['source'] } {
  const [keyed] = valuesOf(front, 'adrstatus', 'status')
  if (keyed) return { line: keyed, source: 'frontmatter' }
  const label = labelled('status', head)
  if (label) return { line: label, source: 'label' }
  const [first] = section
  if (first)
    return {
      line: (classOf(wordingOf(first)) ? undefined : labelled('status', section)) ?? first,
      source: 'section',
    }
  const tag = title && STATUS_TAG.exec(respelt(wordingOf(title)))?.[1]
  return { line: title && tag ? { text: tag, links: [], at: title.at } : undefined, source: 'title' }
}
