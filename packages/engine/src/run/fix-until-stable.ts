// Applies fixes in memory, and lints again, until nothing changes.
import type { Fix } from '../checks/check.ts'
import { UserError } from '../errors.ts'
import { overlay } from '../files/snapshot.ts'
import type { Repository } from '../model/repository.ts'
import { overlap, type Splice } from '../text/splice.ts'
import { groupBy } from '../util/collections.ts'
import type { Finding } from './finding.ts'
import { lint, type LintOptions, type LintResult } from './lint.ts'

export interface AppliedFix {
  finding: Finding
  fix: Fix
}

export interface Fixed {
  /** The new bytes of each file that changed. */
  files: Map<string, Uint8Array>
  applied: AppliedFix[]
  /** Why some fixes could not be made. */
  refusals: string[]
  /** The repository and its findings once the files are written. */
  repo: Repository
  result: LintResult
}

/** One fix can make room for another, but after so many rounds without fewer left to do, it is a loop. */
const MOST_IDLE_ROUNDS = 10

/** `first` is what `options` find in `start`. */
export function fixUntilStable(
  start: Repository,
  first: LintResult,
  options: LintOptions,
  isWanted: (candidate: AppliedFix) => boolean,
): Fixed {
  const fixed: Fixed = { files: new Map(), applied: [], refusals: [], repo: start, result: first }
  for (let idle = 0, fewest = Infinity; idle < MOST_IDLE_ROUNDS; idle++) {
    const candidates = fixed.result.findings
      .flatMap((finding) => finding.fixes.map((fix) => ({ finding, fix })))
      .filter(isWanted)
    if (candidates.length < fewest) [idle, fewest] = [0, candidates.length]
    const before = fixed.applied.length
    fixed.refusals = []
    for (const [path, inFile] of groupBy(candidates, ({ finding }) => finding.path))
      fixFile(fixed, path, inFile)
    if (fixed.applied.length === before) return fixed
    fixed.repo = start.withSnapshot(overlay(start.snapshot, Object.fromEntries(fixed.files)))
    fixed.result = lint(fixed.repo, options)
  }
  throw new UserError(
    `the fixes of ${fixed.applied.at(-1)?.finding.name ?? ''} do not settle, so nothing was changed`,
  )
}

interface Taken extends AppliedFix {
  splices: Splice[]
  /** Whether it adds a key that the file lacks. */
  isAddition: boolean
}

/** Takes each fix that changes something and is in the way of no earlier one. The others wait for the next round. */
function fixFile(fixed: Fixed, path: string, candidates: AppliedFix[]): void {
  const document = fixed.repo.document(path)
  if (!document) return
  const order = fixed.repo.entriesIn(path).flatMap(({ kind }) => Object.keys(kind.defaults ?? {}))
  const isAddition = ({ key }: Fix): boolean => key !== undefined && !document.fields.has(key)
  // New keys go last, in the order that their kind gives.
  const rank = ({ fix }: AppliedFix): number => (isAddition(fix) ? order.indexOf(fix.key ?? '') + 2 : 0)
  const taken: Taken[] = []
  for (const { finding, fix } of candidates.toSorted((a, b) => rank(a) - rank(b))) {
    try {
      const splices = fix.splices().filter(({ start, end, text }) => document.text.slice(start, end) !== text)
      const next = { finding, fix, splices, isAddition: isAddition(fix) }
      if (splices.length === 0 || taken.some((other) => clash(other, next))) continue
      // This throws for a file that cannot be written, or whose encoding lacks a character.
      if (taken.length === 0 || splices.some(({ text }) => /[^\0-\xff]/.test(text))) document.spliced(splices)
      taken.push(next)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      fixed.refusals.push(error.message)
    }
  }
  if (taken.length === 0) return
  fixed.files.set(path, document.spliced(taken.flatMap(({ splices }) => splices)))
  for (const { finding, fix } of taken) fixed.applied.push({ finding, fix })
}

/** Each was worked out without the other, which is safe only for separate places, or for peers added side by side. */
function clash(a: Taken, b: Taken): boolean {
  if (a.fix.key !== undefined && a.fix.key === b.fix.key)
    return !a.fix.addsItem || !b.fix.addsItem || a.fix.title === b.fix.title
  const arePeers =
    (a.isAddition && b.isAddition) ||
    (a.fix.key === undefined && b.fix.key === undefined && a.finding.name === b.finding.name)
  const touch = (one: Splice, other: Splice): boolean => one.start <= other.end && other.start <= one.end
  return a.splices.some((one) => b.splices.some((other) => (arePeers ? overlap : touch)(one, other)))
}
