import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  demandPreset,
  escapeControls,
  messageOf,
  overlay,
  quote,
  routedFaults,
  suggest,
  UserError,
  type Repository,
} from '@agency-lint/engine'
import type { Project } from '@agency-lint/host'
import {
  ledgerCheck,
  markedLedger,
  nextToReview,
  placesOf,
  scopeOf,
  settings,
} from '@agency-lint/rules-audit'
import { pathInRoot, withStagedIds, asReadIn, writeAll } from '@agency-lint/sources'
import type { DefineCommand, Io } from '../io.ts'
import {
  wholeNumber,
  withLockedProject,
  withProject,
  withProjectFlags,
  type ProjectFlags,
} from '../project.ts'

export const define: DefineCommand = (command, io) => {
  withProjectFlags(command.command('next'))
    .description('Print the files to review next, most urgent first')
    .option('--category <name>', 'in that category, instead of in the most urgent one of each file')
    .option('--limit <n>', 'at most that many; 0 for all', wholeNumber, 10)
    .action((flags: ProjectFlags & { category?: string; limit: number }) =>
      withProject(io, flags, async (project) => {
        const repo = await openAudit(project, flags.category)
        const categories =
          flags.category === undefined ? repo.optionsOf(settings).categories : [flags.category]
        const paths = nextToReview(repo, categories, flags.limit || Infinity)
        io.print(paths.map((path) => `${escapeControls(path)}\n`).join(''))
      }),
    )

  withProjectFlags(command.command('mark'))
    .description('Record that files were reviewed as they are now')
    .argument('<path...>', 'files in scope')
    .requiredOption('--category <name>', 'what they were reviewed for')
    .action((given: string[], { category, ...flags }: ProjectFlags & { category: string }) =>
      withLockedProject(io, flags, async (project) => {
        const { place } = project
        const repo = await openAudit(project, category)
        const paths = given.map((argument) => inScope(pathInRoot(place, io.cwd, argument), repo))
        const ledger = markedLedger(repo, { paths, category, reviewedAt: now(io, repo) })
        writeAll(place, { files: new Map([[placesOf(repo).ledger, ledger]]) }, asReadIn(repo))
      }),
    )
}

/** The repository, provided that the preset is on, the category is known and the ledger is sound. */
async function openAudit(project: Project, category: string | undefined): Promise<Repository> {
  const { policy } = project.repo
  demandPreset(policy, 'audit', 'this command')
  const { categories } = policy.optionsOf(settings)
  if (category !== undefined && !categories.includes(category))
    throw new UserError(`there is no category ${quote(category)}${suggest(category, categories)}`)

  const git = project.place.checkout?.git
  const listed = withLedgerOnDisk(project)
  const repo = git ? listed.withSnapshot(await withStagedIds(listed.snapshot, scopeOf(listed), git)) : listed
  const { ledger } = placesOf(repo)
  const problem = repo.document(ledger)?.problem
  if (problem) throw new UserError(`${ledger} ${problem.message}`)
  // Whatever its tier and waivers: a line that is not understood would be lost.
  const [fault] = routedFaults({ repo, check: ledgerCheck }).flatMap(({ faults }) => faults)
  if (fault) throw new UserError(`${ledger}:${fault.at?.line ?? 1}: ${ledgerCheck.code}: ${fault.message}`)
  return repo
}

/** A ledger that git ignores, or that is a symbolic link, is no document of the snapshot. It must not pass for empty. */
function withLedgerOnDisk({ place, repo }: Project): Repository {
  const { ledger } = placesOf(repo)
  const file = join(place.root, ledger)
  if (repo.document(ledger) || !existsSync(file)) return repo
  try {
    return repo.withSnapshot(overlay(repo.snapshot, { [ledger]: readFileSync(file) }))
  } catch (error) {
    throw new UserError(`${ledger} cannot be read: ${messageOf(error)}`)
  }
}

function inScope(path: string, repo: Repository): string {
  if (scopeOf(repo).has(path)) return path
  const cause = repo.document(path)
    ? `it does not match the setting files, ${repo.optionsOf(settings).files.join(', ')}`
    : 'the repository has no such file, or git ignores it'
  throw new UserError(`${path} is not in scope: ${cause}`)
}

const now = ({ variables }: Io, { today }: Repository): string =>
  variables.AGENCY_LINT_TODAY ? `${today}T00:00:00Z` : `${new Date().toISOString().slice(0, 19)}Z`
