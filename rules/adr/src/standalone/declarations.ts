// Where a record says that it supersedes another, or is superseded, and what it names.
import { unmarked, type Phrase, type Span } from '@agency-lint/engine/rules'
import type { Line } from './lines.ts'
import { numbersIn, referencesIn, type Reference } from './references.ts'
import { respelt } from './status.ts'

export type Role = 'successor' | 'predecessor'

export interface Declaration {
  /** What the records that it names are to this one. */
  role: Role
  isPartial: boolean
  references: Reference[]
  at: Span
}

const FORM =
  '(?:this (?:(?:adr|decision|record) )?(?:(?:is|was|has been) )?)?(?:(?:partly|partially|in part|effectively) )?' +
  '(?:((?:superseded|replaced|deprecated)[- ]by)|supersedes|replaces)(?![a-z\\d]) ?:? ?'
const AT_START = new RegExp(`^${FORM}`, 'i')
const AT_CLAUSE = new RegExp(`(?<=^|[,;.:—–-] |[(—])${FORM}`, 'gi')

const NOTHING = /^(\W{0,3}(none|nothing|n\/a)\b|[-–—]+( |$))/i
const PARTIAL = /\b(partly|partially|partial|parts?|only|sections?|where|except)\b|§/i
const NEW_STATEMENT = /^([\p{L} -]{1,30}:( |$)|(amend|relate)(s|e?d)\b)/iu
/** A sentence that is wrapped over more lines than this names nothing in its last. */
const MOST_WRAPS = 8

const roleIn = (form: RegExpExecArray): Role => (form[1] === undefined ? 'predecessor' : 'successor')

export function declarationsAt(line: Line): Declaration[] {
  const text = respelt(unmarked(line.text))
  const form = AT_START.exec(text)
  return form ? declarationsAfter(form, { ...line, text }) : []
}

/** In a status any clause may declare: `Accepted, supersedes ADR-3`. */
export function declarationsInStatus(status: Line): Declaration[] {
  const text = respelt(unmarked(status.text))
  const forms = [...text.matchAll(AT_CLAUSE)].slice(0, MOST_WRAPS)
  return forms.flatMap((form, nth) => {
    const end = forms[nth + 1]?.index
    return declarationsAfter(form, {
      ...status,
      text: text.slice(0, end),
      next: end === undefined ? status.next : undefined,
    })
  })
}

function declarationsAfter(form: RegExpExecArray, line: Line): Declaration[] {
  const rest = { ...line, text: line.text.slice(form.index + form[0].length) }
  const values = rest.text === '' && line.items ? line.items : [rest]
  return values.flatMap((value) => declare(roleIn(form), unwrapped(value), value.at, form[0]))
}

/** `opening` has the words before `value`, which can make it partial too. */
export function declare(role: Role, value: Phrase, at: Span, opening = ''): Declaration[] {
  if (NOTHING.test(value.text)) return []
  const { sentence, unbracketed } = firstSentence(value.text)
  const references = numbersIn(unbracketed) ?? referencesIn({ ...value, text: unbracketed })
  // The words of a file's name are a link's text in all but form.
  const words = references.reduce((text, { written }) => text.replace(written, ' '), sentence)
  return references.length > 0
    ? [{ role, isPartial: PARTIAL.test(`${opening} ${words}`), references, at }]
    : []
}

/** A line with those that only continue it, as lines of labels and of further declarations do not. */
export function unwrapped(line: Line): Phrase {
  let { text, next } = line
  for (let wraps = 0; next && wraps < MOST_WRAPS; wraps++, next = next.next) {
    const opening = respelt(unmarked(next.text))
    const isOpen = /(^|,| \p{Ll}+|\bADR)$/u.test(text) && !/^\p{Lu}\p{Ll}/u.test(opening)
    if (NEW_STATEMENT.test(opening) || AT_START.test(opening) || !(isOpen || /^[(\p{Ll}]/u.test(next.text)))
      break
    text = `${text} ${next.text}`.trim()
  }
  return { text, links: line.links }
}

function firstSentence(text: string): { sentence: string; unbracketed: string } {
  let [depth, end, unbracketed] = [0, 0, '']
  for (; end < text.length; end++) {
    const character = text.charAt(end)
    const isStop = '.!?'.includes(character) && (text[end + 1] ?? ' ') === ' '
    if (depth === 0 && (isStop || character === ')')) break
    if (character === '(') depth++
    if (depth === 0) unbracketed += character
    if (character === ')') depth--
  }
  return { sentence: text.slice(0, end), unbracketed }
}
