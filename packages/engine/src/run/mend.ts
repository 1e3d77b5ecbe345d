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

export interface Mended {
  /** The new bytes of each file that changed. */
  files: Map<string, Uint8Array>
  applied: AppliedFix[]
  /** Why some fixes could not be made. */
  refusals: string[]
  /** The repository and its findings once the files are written. */
  repo: Repository
  result: LintResult
}

/** One fix can make room for another, but a chain this long is a loop. */
const MOST_ROUNDS = 10

/** Applies fixes in memory, and lints again, until nothing changes. It writes nothing. */
export function mend(start: Repository, options: LintOptions & { codes?: readonly string[] } = {}): Mended {
  const mended: Mended = {
    files: new Map(),
    applied: [],
    refusals: [],
    repo: start,
    result: lint(start, options),
  }
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const fixable = mended.result.findings.filter(
      ({ fixes, code }) => fixes.length > 0 && (options.codes?.includes(code) ?? true),
    )
    const before = mended.applied.length
    mended.refusals = []
    for (const [path, findings] of groupBy(fixable, (finding) => finding.path))
      mendFile(mended, path, findings)
    if (mended.applied.length === before) return mended
    mended.repo = start.withSnapshot(overlay(start.snapshot, Object.fromEntries(mended.files)))
    mended.result = lint(mended.repo, options)
  }
  throw new UserError(
    `the fixes of ${mended.applied.at(-1)?.finding.name ?? ''} do not settle, so nothing was changed`,
  )
}

/** Takes each fix that changes something and is in the way of no earlier one. The others wait for the next round. */
function mendFile(mended: Mended, path: string, findings: Finding[]): void {
  const document = mended.repo.document(path)
  if (!document) return
  const splices: Splice[] = []
  for (const finding of findings) {
    for (const fix of finding.fixes) {
      try {
        const wanted = fix
          .splices()
          .filter(({ start, end, text }) => document.text.slice(start, end) !== text)
        if (wanted.length === 0 || wanted.some((splice) => splices.some((other) => overlap(splice, other))))
          continue
        mended.files.set(path, document.spliced([...splices, ...wanted]))
        mended.applied.push({ finding, fix })
        splices.push(...wanted)
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        mended.refusals.push(error.message)
      }
    }
  }
}
