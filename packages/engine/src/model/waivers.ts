import type { Document } from '../files/document.ts'
import { linesOf, type Line, type Span } from '../text/span.ts'
import { groupBy, unique } from '../util/collections.ts'
import { isDay } from '../util/dates.ts'
import { fnmatch, type Matcher } from '../util/globs.ts'
import { memoize } from '../util/memo.ts'
import { selfAndAncestors } from '../util/paths.ts'
import { countOf, quote } from '../util/wording.ts'

export const WAIVER_FILE = 'tools/.frontmatter-waivers'

/** A row of the waiver file. */
export interface Waiver {
  at: Span
  glob: string
  /** A whole code, or `*`. */
  rule: string
  /** The last day on which it holds. */
  expiry: string | undefined
  /** Why the row is malformed. It then waives nothing. */
  problem: string | undefined
  matches: Matcher
}

const CELLS = ['path glob', 'rule', 'rationale', 'expiry']

const isRow = ({ text }: Line): boolean => text.trim() !== '' && !/^(\s*#|path[- ]glob *\t)/i.test(text)

export const readWaivers = (document: Document | undefined): Waiver[] =>
  linesOf(document?.text ?? '')
    .filter(isRow)
    .map(readRow)

function readRow({ text, ...at }: Line): Waiver {
  const cells = text.split('\t').map((cell) => cell.trim())
  // Spreadsheets pad a row to the widest one.
  while (cells.length > CELLS.length && cells.at(-1) === '') cells.pop()
  const [glob = '', rule = '', , expiry = ''] = cells
  return {
    at,
    glob,
    rule,
    expiry: expiry === '-' ? undefined : expiry,
    problem: problemOf(cells),
    matches: fnmatch(glob),
  }
}

function problemOf(cells: string[]): string | undefined {
  if (cells.length !== CELLS.length)
    return `the row has ${countOf(cells.length, 'cell')}; write ${CELLS.join(', ')} with a tab between them`
  if (cells.includes('')) return `the row's ${CELLS[cells.indexOf('')] ?? ''} is empty; fill all four cells`
  const expiry = cells[3] ?? ''
  return expiry === '-' || isDay(expiry)
    ? undefined
    : `the expiry is ${quote(expiry)}; write a real day as YYYY-MM-DD, or - for never`
}

export const isExpired = ({ expiry, problem }: Waiver, today: string): boolean =>
  !problem && expiry !== undefined && expiry < today

export const isInForce = (waiver: Waiver, today: string): boolean =>
  !waiver.problem && !isExpired(waiver, today)

/** By the folder that the glob starts in, or its whole text if it is a path, so that a finding meets few rows. */
const byLiteralStart = memoize((waivers: readonly Waiver[]) =>
  groupBy(waivers, ({ glob }) => glob.replace(/\/?[^/]*[*?[].*$/s, '') || '.'),
)

export function waiversFor(
  { path, code }: { path: string; code: string },
  waivers: readonly Waiver[],
  today: string,
): Waiver[] {
  if (waivers.length === 0) return []
  return unique([...selfAndAncestors(path), '.'])
    .flatMap((start) => byLiteralStart(waivers).get(start) ?? [])
    .filter((row) => isInForce(row, today) && (row.rule === '*' || row.rule === code) && row.matches(path))
}
