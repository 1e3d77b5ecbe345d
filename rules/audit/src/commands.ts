import {
  claimedFaults,
  demandPreset,
  escapeControls,
  overlay,
  quote,
  suggest,
  UserError,
  wholeNumber,
  type Call,
  type Command,
  type Repository,
} from '@agency-lint/engine'
import ledgerCheck from './ledger.ts'
import { markedLedger } from './marking.ts'
import { nextToReview } from './queue.ts'
import { placesOf, scopeOf, settings } from './settings.ts'

const next: Command<{ category?: string; limit: number }> = {
  sub: { name: 'next', description: 'Print the files to review next, most urgent first' },
  options: [
    'project',
    {
      flags: '--category <name>',
      description: 'in that category, instead of in the most urgent one of each file',
    },
    { flags: '--limit <n>', description: 'at most that many; 0 for all', parse: wholeNumber, default: 10 },
  ],
  async run(call) {
    const { category, limit } = call.flags
    const repo = await openAudit(call)
    const categories = category === undefined ? repo.optionsOf(settings).categories : [category]
    const paths = nextToReview(repo, categories, limit || Infinity)
    return { output: paths.map((path) => `${escapeControls(path)}\n`).join('') }
  },
}

const mark: Command<{ category: string }> = {
  sub: { name: 'mark', description: 'Record that files were reviewed as they are now' },
  arguments: [['<path...>', 'files in scope']],
  options: [
    'project',
    { flags: '--category <name>', description: 'what they were reviewed for', required: true },
  ],
  writes: () => true,
  async run(call) {
    const repo = await openAudit(call)
    const paths = call.args.map((given) => inScope(call.pathOf(given), repo))
    const ledger = markedLedger(repo, { paths, category: call.flags.category, reviewedAt: call.now })
    return { plan: { files: new Map([[placesOf(repo).ledger, ledger]]) }, plannedOn: repo }
  },
}

export const commands: Command[] = [next, mark]

/** The repository, provided that the preset is on, the category is known and the ledger is sound. */
async function openAudit(call: Call<{ category?: string }>): Promise<Repository> {
  const { policy } = call.repo
  const { category } = call.flags
  demandPreset(policy, 'audit', 'this command')
  const { categories } = policy.optionsOf(settings)
  if (category !== undefined && !categories.includes(category))
    throw new UserError(`there is no category ${quote(category)}${suggest(category, categories)}`)

  const listed = withLedgerOnDisk(call)
  const repo = await call.withStagedIds(listed, scopeOf(listed))
  const { ledger } = placesOf(repo)
  const problem = repo.document(ledger)?.problem
  if (problem) throw new UserError(`${ledger} ${problem.message}`)
  // Whatever its tier and waivers: a line that is not understood would be lost.
  const [fault] = claimedFaults({ repo, check: ledgerCheck }).flatMap(({ faults }) => faults)
  if (fault) throw new UserError(`${ledger}:${fault.at?.line ?? 1}: ${ledgerCheck.code}: ${fault.message}`)
  return repo
}

/** A ledger that git ignores, or that is a symbolic link, is no document of the snapshot. It must not pass for empty. */
function withLedgerOnDisk({ repo, readFile }: Call<unknown>): Repository {
  const { ledger } = placesOf(repo)
  const bytes = repo.document(ledger) ? undefined : readFile(ledger)
  return bytes ? repo.withSnapshot(overlay(repo.snapshot, { [ledger]: bytes })) : repo
}

function inScope(path: string, repo: Repository): string {
  if (scopeOf(repo).has(path)) return path
  const cause = repo.document(path)
    ? `it does not match the setting files, ${repo.optionsOf(settings).files.join(', ')}`
    : 'the repository has no such file, or git ignores it'
  throw new UserError(`${path} is not in scope: ${cause}`)
}
