// Which of a kind's requirements hold for one entry.
import { listOf } from '../util/wording.ts'
import type { Entry } from './entry.ts'
import type { Kind, Requirements, SectionRule, When } from './kind.ts'
import type { Repository } from './repository.ts'

export interface InForce extends Requirements {
  /** The condition that asks for them, as the entry meets it: `status is final`. */
  because?: string
}

/** Whether the kind asks for this of any entry. */
export const mayRequire = (kind: Kind, what: keyof Requirements): boolean =>
  [kind, ...(kind.when ?? [])].some((part) => part[what] !== undefined)

/** Of a list, one item with such a value is enough. */
const valueMeeting = (entry: Entry, { key, in: wanted }: When['if'][number]): string | undefined =>
  entry.values(key).find((value) => wanted.includes(value))

export const conditionsMet = (entry: Entry): When[] =>
  (entry.kind.when ?? []).filter((when) => when.if.every((one) => valueMeeting(entry, one) !== undefined))

/** The kind's own first. */
export const requirementsOf = (entry: Entry): InForce[] => [
  entry.kind,
  ...conditionsMet(entry).map((when) => ({
    ...when,
    because: listOf(when.if.map((one) => `${one.key} is ${valueMeeting(entry, one) ?? ''}`)),
  })),
]

/** The end of a message. */
export const since = (because: string | undefined): string => (because ? `, since ${because}` : '')

export const sectionRules = (
  { sections = [] }: Requirements,
  repo: Repository,
  entry: Entry | undefined,
): Required<SectionRule>[] =>
  (typeof sections !== 'function' ? sections : entry ? sections(entry, repo) : []).map((section) => ({
    level: 2,
    optional: false,
    ...(typeof section === 'string' ? { name: section } : section),
  }))
