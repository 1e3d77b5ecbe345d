// What a Makefile or a justfile defines, as far as its text tells.
import { groupBy, unique } from '@agency-lint/engine/rules'

export interface Definitions {
  /** As patterns in which `*` is any text. */
  names: string[]
  /** The files that it takes more names from, as written. */
  includes: string[]
}

/** Targets, recipes and variables alike, since to tell them apart would take the program itself. */
const wordsAtMargin = (text: string): string[] =>
  (text.replaceAll('\\:', ':').match(/^[^\s#].*/gm) ?? []).flatMap((line) => [
    ...line.split(/[\s:=@]+/),
    ...line.split(/[\s=@]+/).map((word) => word.replace(/:+$/, '')),
  ])

const joinLines = (text: string): string => text.replace(/\\\r?\n/g, ' ')

const only = (pattern: RegExp, words: string[]): string[] =>
  unique(words).filter((word) => pattern.test(word))

/** Rules that make writes as it reads, or one rule for every name. */
const OPEN_ENDED = /^(?!\t).*\$[({]eval\s|^ *\$[({](?:call|foreach)\s|^ *\.DEFAULT\s*:/m
const INCLUDE = /^ *[-s]?include[ \t]+(.*)/gm
/** Settings and a compiler's lists of headers, which add no command. */
const WITHOUT_TARGETS = /(?<![a-z])(?:dot)?env(?![a-z])|\.d\b|\$.*deps/i
const ASSIGNMENT = /^ *(?:(?:export|override) +)*([\w.-]+)\s*([:+?!]*)=(.*)/gm
const INNERMOST_REFERENCE = /\$(?:\(([^(){}]*)\)|\{([^(){}]*)\}|(\w))/g
const RULE = /^ *([^\t:=][^:=]*):(?!:*=)/
/** Variables may refer to themselves, and double at each step. */
const [MOST_STEPS, MOST_LENGTH] = [12, 20_000]

/** As in `test-$(1):` and `$(addprefix test-,$(SHELLS))`, which stand for many targets. */
const withWildcards = (makefile: string): string =>
  makefile
    .replace(/\$[({]add(pre|suf)fix\s+([\w-]+)\s*,/g, (_, end, part) =>
      end === 'pre' ? ` ${part}% ` : ` %${part} `,
    )
    .replace(/(?<=[\w-])\$[({]\w+[)}]|\$[({]\w+[)}](?=-)/g, '%')
    .replace(/(?<=[,=])[\w-]*%[\w-]*(?=[,)}])/g, ' $& ')

/** What a function gives, with `%` for all that only make can know. */
function resultOf(call: string): string {
  const [, name, rest = ''] = /^(\S+)\s+(.*)/.exec(call) ?? []
  const [first = '', second = '', third = '%'] = rest.split(',').map((part) => part.trim())
  if (name === 'addprefix') return `${first}%`
  if (name === 'addsuffix') return `%${first}`
  if (name === 'patsubst') return second
  if (name === 'foreach') return third
  const replacement = /^[\w.-]+:.*=(.*)/.exec(call)?.[1] ?? ''
  return replacement.includes('%') ? replacement : `%${replacement}`
}

/** The targets of the rules that name them by a variable or a function. */
function computedTargets(makefile: string): string[] {
  const assignments = groupBy([...makefile.matchAll(ASSIGNMENT)], ([, name]) => name)
  const valueOf = (reference: string): string =>
    assignments
      .get(reference)
      ?.map(([, , sort, value = '']) => (sort === '!' ? '%' : value.trim()))
      .join(' ') ?? resultOf(reference)
  return (makefile.match(/^[^\t\n:=$]*\$.*/gm) ?? []).flatMap((line) => {
    if (/^ *\$[({](?:error|warning|info)\s/.test(line)) return []
    let text = line
    for (let step = 0; step < MOST_STEPS && text.length < MOST_LENGTH; step++)
      text = text.replace(INNERMOST_REFERENCE, (_, round?: string, curly?: string, bare?: string) =>
        valueOf(round ?? curly ?? bare ?? ''),
      )
    const targets = RULE.exec(text)?.[1] ?? ''
    return targets.includes('$') ? '%' : targets.split(/\s+/)
  })
}

/** Absent if only make can tell. */
export function makeTargets(text: string): Definitions | undefined {
  const makefile = joinLines(text).replace(/(?<!\\)#.*/g, '')
  const includes = [...makefile.matchAll(INCLUDE)]
    .flatMap(([, files = '']) => (files.includes('$') ? files : (files.match(/\S+/g) ?? [])))
    .filter((file) => !WITHOUT_TARGETS.test(file))
  if (OPEN_ENDED.test(makefile) || includes.some((file) => file.includes('$'))) return undefined
  const words = [...wordsAtMargin(withWildcards(joinLines(text))), ...computedTargets(makefile)]
  return { names: only(/^[\w:%-]+$/, words).map((word) => word.replace(/%+/g, '*')), includes }
}

const IMPORT = /^import\??\s+\w?(["'])(.*?)\1/gm
const FALLBACK = /^set\s+fallback\b(?!\s*:=\s*false)/m

/** A module adds only its own name, wherever its file is. */
export const justRecipes = (text: string): Definitions => ({
  names: only(/^[\w:-]+$/, wordsAtMargin(joinLines(text))),
  includes: [
    ...[...text.matchAll(IMPORT)].map(([, , file = '']) => file),
    ...(FALLBACK.test(text) ? ['../justfile'] : []),
  ],
})
