// What `new adr` is asked for and gives back, and what both layouts do alike.
import { dirname, listOf, quote, UserError, type Plan } from '@agency-lint/engine'
import { parseName, stemOf, withoutZeros } from '../standalone/names.ts'

export interface Draft {
  slug: string
  summary: string
  /** A number, an id or a file's name. */
  supersedes?: string
}

export interface PlannedRecord {
  path: string
  plan: Plan
  /** What became of the record that it supersedes. */
  note?: string
}

/** A section's heading, and the hint that stands in for its text. */
export type Section = readonly [heading: string, hint: string]

export const MADR_SECTIONS: readonly Section[] = [
  ['## Context and Problem Statement', 'Describe the situation, and the question that it raises.'],
  ['## Decision Drivers', '- Name a force or a concern.'],
  ['## Considered Options', '- Name the first option.\n- Name the second option.'],
  ['## Decision Outcome', 'Say which option was chosen, and why.'],
]

export const CONSEQUENCES = 'Say what becomes easier, and what harder.'

export const bodyOf = (blocks: readonly (string | Section | undefined)[]): string =>
  `${blocks.flatMap((block) => block ?? []).join('\n\n')}\n`

/** A title is one line, and a final `#` would be taken for the heading's closing mark. */
export const asHeading = (markdown: string): string => `# ${markdown.replace(/#$/, '\\#')}`

/** A record of either layout. One with a folder of its own has its name from that. */
interface Named {
  path: string
  stem?: string
  home?: string
}

const stemIn = ({ path, stem }: Named): string => stem ?? stemOf(path)

/** The record that `--supersedes` names. */
export function predecessorAmong<Candidate extends Named>(
  records: readonly Candidate[],
  given: string,
  folder: string,
): Candidate {
  const stem = stemOf(given).toLowerCase()
  const wanted = parseName(stemOf(given))
  const numbered = records.filter((record) => {
    const name = parseName(stemIn(record))
    return (
      wanted?.slug === '' &&
      name &&
      withoutZeros(name.number ?? name.digits) === withoutZeros(wanted.number ?? wanted.digits)
    )
  })
  const closestFirst = [
    records.filter(({ path }) => path === given || path === `${folder}/${given}`),
    records.filter((record) => stemIn(record).toLowerCase() === stem),
    numbered.filter(
      (record) =>
        dirname(record.home ?? record.path) === folder &&
        parseName(stemIn(record))?.series === wanted?.series,
    ),
    wanted?.series === '' ? numbered : [],
  ]
  const matches = closestFirst.find(({ length }) => length > 0) ?? []
  const [match, another] = matches
  if (!match)
    throw new UserError(
      `--supersedes: ${folder} has no record ${quote(given)}; give its number or its file's name`,
      3,
    )
  if (another)
    throw new UserError(
      `--supersedes: ${quote(given)} fits ${listOf(matches.map(({ path }) => path))}; give the path of one`,
    )
  return match
}

/** Catches a command that is run twice. A successor may well have the slug of what it replaces. */
export function refuseRepeat(records: readonly Named[], { slug, supersedes }: Draft): void {
  const namesake = records.find((record) => parseName(stemIn(record))?.slug.replace(/[_ ]/g, '-') === slug)
  if (namesake && supersedes === undefined)
    throw new UserError(
      `${namesake.path} has the slug ${slug} already; choose another, or replace that record with --supersedes`,
      4,
    )
}

export const alreadySuperseded = (path: string): UserError =>
  new UserError(`${path} is superseded already; supersede its successor instead`, 4)
