// Reads what a record says of itself, in whichever dialect it is written.
import {
  defineQuery,
  headOf,
  oneLine,
  partsOf,
  unmarked,
  wordingOf,
  type Span,
} from '@agency-lint/engine/rules'
import { declarationsAt, declarationsInStatus, declare, unwrapped, type Declaration } from './declarations.ts'
import { frontmatterLines, valuesOf, type KeyedLine } from './frontmatter.ts'
import { readLines, type Line } from './lines.ts'
import { referencesIn, type Reference } from './references.ts'
import { classOf, isUnfilled, respelt, type StatusClass } from './status.ts'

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
  /** All that the prose of its head refers to, such as a banner. */
  bannerReferences: Reference[]
  /** Whether it says "status" in another language, or on a line that is no heading. */
  hasUnreadStatus: boolean
  /** The offset of the line that says it in another language. */
  foreignStatusAt: number | undefined
}

const LABEL = /^(status|date) ?: ?(?=\S)/i
const FOREIGN_LABEL =
  /^(estado|situação|statut|état|stato|durum|статус|[状狀][态態]|ステータス|상태) ?([:：]|$)/iu
const STATUS_TAG = /[[(](superseded|deprecated|rejected)[\])]/i

export const FACTS = defineQuery('adr/facts', (content): Facts => {
  const front = frontmatterLines(content)
  const parts = partsOf(readLines(content))
  const head = headOf(parts, LABEL)
  const section = parts.find(({ name }) => name === 'status')?.lines ?? []
  const linkSections = parts.filter(({ name }) => /^(links|more information|related|references)/.test(name))

  const title = parts.find(({ heading }) => heading?.depth === 1)?.heading ?? valuesOf(front, 'title')[0]
  const date = valuesOf(front, 'date')[0] ?? labelled('date', head)
  const { line, source } = statusIn(front, head, section, title)
  const status = line && stated(line)
  const foreign = [...head, ...parts.flatMap(({ heading }) => heading ?? [])].find(({ text }) =>
    FOREIGN_LABEL.test(unmarked(text)),
  )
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
    bannerReferences: head.filter(({ text }) => !/^[^:]{1,30}:/.test(text)).flatMap(referencesIn),
    hasUnreadStatus:
      foreign !== undefined || parts.some(({ lines }) => lines.some(({ text }) => /^status:?$/i.test(text))),
    foreignStatusAt: foreign?.at.start,
    statusReferences: [...(line ? [unwrapped(line), ...(line.items ?? [])] : []), ...section].flatMap(
      referencesIn,
    ),
  }
})

/** All that it refers to, anywhere. */
export const MENTIONS = defineQuery('adr/mentions', (content): Reference[] =>
  [...frontmatterLines(content), ...readLines(content)].flatMap((line) => [
    ...referencesIn(line),
    // The text of a link, and so a file's name inside a bare URL.
    ...referencesIn({ text: wordingOf(line), links: [] }).filter(({ type }) => type === 'name'),
  ]),
)

const stated = (line: Line | KeyedLine): Stated => ({
  text: oneLine(wordingOf(line)),
  at: line.at,
  ...('key' in line && { key: line.key }),
})

/** The value of the first label of that name. */
function labelled(name: 'status' | 'date', lines: readonly Line[]): Line | undefined {
  const line = lines.find(({ text }) => LABEL.exec(unmarked(text))?.[1]?.toLowerCase() === name)
  return line && { ...line, text: unmarked(line.text).replace(LABEL, '') }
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
