// `--fix`: plans in memory, writes to the work tree or the index, and prints each fix.
import {
  groupBy,
  lint,
  planFixes,
  suggest,
  unique,
  UserError,
  type AppliedFix,
  type Finding,
  type Fixed,
  type LintOptions,
  type LintResult,
  type Repository,
} from '@agency-lint/engine'
import type { Project } from '@agency-lint/host'
import { asReadIn, planStaging, writeAll } from '@agency-lint/sources'
import type { Io } from './io.ts'

interface FixFlags {
  staged?: boolean
  dryRun?: boolean
  code?: string[]
}

/** Gives the repository and the findings to report. */
export function fix(
  io: Io,
  project: Project,
  options: LintOptions,
  flags: FixFlags,
): { repo: Repository; result: LintResult } {
  const { repo } = project
  const known = repo.policy.rules.map(({ check }) => check.code)
  const unknown = flags.code?.find((code) => !known.includes(code))
  if (unknown !== undefined)
    throw new UserError(`--code: no check that is on has the code ${unknown}${suggest(unknown, known)}`)

  const { fixed, write } = plan(project, options, flags)
  if (!flags.dryRun && fixed.files.size > 0) write()
  for (const [fix, { length }] of groupBy(fixed.applied, describe))
    io.note(`[${flags.dryRun ? 'DRYRUN' : 'APPLY'}] ${fix}${length > 1 ? ` (${length} times)` : ''}`)
  for (const refusal of unique(fixed.refusals)) io.note(`not fixed: ${refusal}`)
  return flags.dryRun ? { repo, result: lint(repo, options) } : fixed
}

const describe = ({ finding, fix }: AppliedFix): string =>
  `${finding.path} :: ${fix.isInferred ? 'T2' : 'T1'} ${finding.code} -> ${fix.title}`

/** One fix may build on another, so all are planned again once a file turns out to be in conflict. */
function plan(
  project: Project,
  options: LintOptions,
  flags: FixFlags,
  withheld: ReadonlyMap<string, string> = new Map(),
): { fixed: Fixed; write: () => void } {
  const { place, repo } = project
  const picks = ({ path, code }: Finding): boolean =>
    !withheld.has(path) && (flags.code?.includes(code) ?? true)
  const fixed = planFixes(repo, { ...options, picks })
  for (const [path, why] of withheld)
    fixed.refusals.push(`${path}, because ${why}; make the fix yourself, and stage it`)
  const { root, checkout } = place
  if (!flags.staged || !checkout || fixed.files.size === 0)
    return { fixed, write: () => writeAll(place, fixed, asReadIn(repo)) }

  const staging = planStaging({ root, checkout }, repo, fixed.files)
  return staging.conflicts.size === 0
    ? { fixed, write: () => staging.write() }
    : plan(project, options, flags, new Map([...withheld, ...staging.conflicts]))
}
