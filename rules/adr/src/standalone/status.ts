// The many words for the few states that a decision can be in.
import { isOneEditFrom, unmarked } from '@agency-lint/engine/rules'

const WORDS = {
  proposed:
    'proposed, proposal, draft, pending, review, in review, under review, in consideration, under consideration, ' +
    'in progress, on hold, deferred, postponed, open, rfc, wip',
  accepted:
    'accepted, approved, adopted, agreed, decided, active, amended, implemented, implementable, final, done, ' +
    'complete, completed, shipped, validated, confirmed, ratified, authoritative, in effect, ' +
    'partially accepted, partially implemented, partly superseded, partially superseded, superseded in part',
  rejected: 'rejected, declined, withdrawn, abandoned',
  deprecated: 'deprecated, obsolete, retired, reverted, reversed, revoked',
  superseded: 'superseded, replaced',
}

export type StatusClass = keyof typeof WORDS

export const STATUS_CLASSES = Object.keys(WORDS) as StatusClass[]

const LONGEST_ENTRY = 3

/** adr-tools itself writes `superceded`. */
export const respelt = (text: string): string => text.replace(/(super)(?:ced|seed)(?=e[ds])/gi, '$1sed')

export const statusWords = (status: string): string[] =>
  respelt(unmarked(status))
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? []

/** The class of which `words` are exactly one entry. */
export const classOfEntry = (words: readonly string[]): StatusClass | undefined =>
  STATUS_CLASSES.find((name) => WORDS[name].split(', ').includes(words.join(' ')))

function classOfOpening(status: string): StatusClass | undefined {
  const words = statusWords(status).slice(0, LONGEST_ENTRY)
  return words.map((_, last) => classOfEntry(words.slice(0, last + 1))).findLast(Boolean)
}

/** The classes of all known words in `status`, wherever they stand. */
export const classesIn = (status: string): StatusClass[] =>
  statusWords(status).flatMap((word) => classOfEntry([word]) ?? [])

const EMPTY_WORDS =
  /^(status|date|supersede[sd]|replaced|by|on|in|an?|the|new|newer|later|another|adr|decision|record|none|n|tbd|\d+)$/

/** Whether it names nothing, and gives no reason: "Superseded on 2026-01-02". */
export const isBare = (status: string): boolean => statusWords(status).every((word) => EMPTY_WORDS.test(word))

/** A template's list of choices, left as it was. */
export const isUnfilled = (status: string): boolean => status.split(/[|/]/).filter(classOfOpening).length >= 3

/** Shorter words are one letter away from too many others. */
const LONG_WORDS = Object.values(WORDS)
  .flatMap((words) => words.split(', '))
  .filter((word) => /^\w{8,}$/.test(word))

/** The known word that `status` opens with a slip for. Another ending makes another word: "supersedes", "accepté". */
export function misspeltIn(status: string): string | undefined {
  const [first = ''] = statusWords(status)
  return LONG_WORDS.find((word) => word.at(-1) === first.at(-1) && isOneEditFrom(first, word))
}

export const classOf = (status: string): StatusClass | undefined =>
  isUnfilled(status) ? undefined : classOfOpening(status)
