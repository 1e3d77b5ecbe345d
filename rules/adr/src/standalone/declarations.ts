// Where a record says that it supersedes another, or is superseded, and what it names.
import { unmarked, type Phrase, type Span } from '@agency-lint/engine/rules'
import type { Line } from './lines.ts'
import { numbersIn, referencesWithin, type Reference } from './references.ts'
import { respelt } from './status.ts'

export type Role = 'successor' | 'predecessor'

export interface Declaration {
  /** What the record that it names is to this one. */
  role: Role
  isPartial: boolean
  reference: Reference
  /** What follows it in brackets: the record's title, or the part of it that is meant. */
  gloss: string | undefined
  /** Whether the line has nothing but the verb and references. */
  isPlain: boolean
  at: Span
}

const FORM =
  '(?:this (?:(?:adr|decision|record) )?(?:(?:is|was|has been) )?)?(?:(?:partly|partially|in part|effectively) )?' +
  '(?:((?:superseded|replaced|deprecated)[- ]by)|supersedes|replaces)(?![a-z\\d]) ?:? ?'
const AT_START = new RegExp(`^${FORM}`, 'i')
const AT_CLAUSE = new RegExp(`(?<=^|[,;.:—–-] |[(—])${FORM}`, 'gi')

const NOTHING = /^(\W{0,3}(none|nothing|n\/a)\b|[-–—]+( |$))/i
const PARTIAL =
  /\b(partly|partially|partial|parts?|portions?|clauses?|aspects?|only|sections?|where|except|parcial\w*|partiel\w*|teilweise)\b|\((alternative|option|decision|rule|phase|point|item)s? \d|§|частичн|部分|一部|부분|일부/i
/** In any sentence: "The rest of it stands." */
const SURVIVAL =
  /\b(remains?|stands?|stays?|unchanged|unaffected|intact|otherwise|retained|preserved|the rest|still (holds?|appl(y|ies)|valid))\b/i
const ELSEWHERE =
  /\b(in spirit|unmerged|(never|not) (merged|landed|committed|published|written)|(an)?other (repo|repository|project)|(of|in|from) (the )?(?!this )\S+ (repo|repository))\b/i
/** After a reference: "for mobile clients". */
const SCOPE = /^ +(for|regarding|concerning|insofar|as to|with (respect|regard) to|to the extent) /
/**
 * After a reference: "'s printer choice", "decisions 3 and 4", "D2", "Addendum 1". A title has a capital, and a new clause one of
 * these words. In a script without capitals we cannot tell.
 */
const ASPECT =
  /^(['’]s | *\p{Lo}| +(["“#]|(?!ADR)\p{Lu}{1,3}\d)| +(Addendum|Amendment|Appendix|Decision|Phase|Rule) [\dA-Z]\b| +(?!(and|or|which|that|whose|because|since|as|so|with|by|after|from|at|in (full|its)|on \d+|fully|entirely|completely|outright|is|was)\b)\p{Ll})/u
const FILLERS = new Set(
  (
    'the a an our both all and or also earlier previous prior old older former original existing new newer later ' +
    'adr adrs record records decision decisions draft proposal fully full entirely completely ' +
    'partly partially partial part parts only section sections'
  ).split(' '),
)
const PREPOSITIONS = new Set(['of', 'in', 'from', 'by', 'under', 'within', 'per', 'see'])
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
  const found =
    numbersIn(unbracketed)?.map((reference) => ({ reference, lead: '', rest: '' })) ??
    referencesWithin({ ...value, text: unbracketed })
  // The words of a file's name are a link's text in all but form.
  const words = found.reduce((text, { reference }) => text.replace(reference.written, ' '), sentence)
  const isPartial =
    PARTIAL.test(`${opening} ${words}`) ||
    SURVIVAL.test(value.text) ||
    found.some(({ rest }) => SCOPE.test(rest))
  const glosses = new Map(
    referencesWithin({ ...value, text: sentence }).map(({ reference, rest }) => [
      reference.written,
      /^ *\(([^()]*)/.exec(rest)?.[1],
    ]),
  )
  const isElsewhere = ELSEWHERE.test(words)
  let reach: Reach = 'whole'
  return found.map(({ reference, lead, rest }) => {
    // In "the rules of ADR-1 and ADR-2", the second goes with the first.
    reach = reachAfter(lead) ?? reach
    const isName = reference.type === 'name' && /\p{L}/u.test(reference.written)
    const isOutside = isElsewhere || (reach === 'qualified' && isName)
    const isAspect = role === 'predecessor' && !isOutside && (reach !== 'whole' || ASPECT.test(rest))
    return {
      role,
      isPartial: isPartial || isAspect,
      reference: isOutside ? { ...reference, type: 'outside' } : reference,
      gloss: glosses.get(reference.written),
      isPlain: !/\p{L}/u.test(words),
      at,
    }
  })
}

/** What the words before a reference make of it: the record, some thing of or in it, or another project's record. */
type Reach = 'whole' | 'aspect' | 'qualified'

function reachAfter(lead: string): Reach | undefined {
  // What stands before an "and" belongs to the reference before it.
  const words =
    lead
      .toLowerCase()
      .replace(/^.* and (?=\W*$)/, '')
      .match(/\p{L}+/gu) ?? []
  const last = words.findLastIndex((word) => !FILLERS.has(word))
  if (last === -1) return undefined
  if (!PREPOSITIONS.has(words[last] ?? '')) return 'qualified'
  // "In full" and "all of" have nothing before them.
  return words.slice(0, last).every((word) => FILLERS.has(word) && !/^(decision|record)/.test(word))
    ? undefined
    : 'aspect'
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
