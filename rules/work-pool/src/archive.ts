import {
  basename,
  claimedFaults,
  defineCheck,
  listOf,
  revisionsOf,
  type Entry,
  type Fault,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { archivedItems } from './examples.ts'
import { nameFault, properFolder } from './plan-files.ts'
import { FINDING, isArchived, ITEM, nameOf, PLAN } from './records.ts'

const KINDS = [ITEM, FINDING, PLAN]
const BERTHS = '1 | spec | Berths | done | - | -'
const ADVICE = 'the archive only grows, so undo this'

export default defineCheck({
  code: 'POOL.ARCHIVE',
  name: 'work-pool/archive',
  tier: 'strict',
  docs: {
    summary: 'An archive contains only records in a final state, and they stay as they are.',
    details:
      'A plan lies in the folder of its own final state. Rows are compared in the columns that both revisions have, so a table may gain or lose one. ' +
      'What is itself a finding may be fixed: a malformed row or value, a record that is not final, and the name or folder of a plan.',
    example: {
      base: archivedItems(BERTHS),
      failing: archivedItems('1 | spec | Berths and buoys | done | - | -'),
      passing: archivedItems(BERTHS, '2 | spec | Buoys | done | - | -'),
    },
  },
  claims: [{ kind: 'pool', faults: ['frozen'] }],
  each(context) {
    const { repo } = context
    const archived = KINDS.flatMap((kind) => repo.entries(kind)).filter((entry) => isArchived(entry, repo))
    return [
      ...archived.map((entry) => ({ path: entry.path, problems: misfiled(entry, repo) })),
      ...claimedFaults(context).map(({ path, faults }) => ({
        path,
        problems: faults.flatMap((fault) => edited(fault, repo)),
      })),
      ...removed(repo),
    ]
  },
  judge: ({ problems }) => problems,
})

function misfiled(entry: Entry, repo: Repository): Problem[] {
  const { kind, state, isClosed } = entry
  const folder = kind.name === PLAN && properFolder(entry, repo)
  if (state === undefined || (isClosed && !folder)) return []
  const advice = folder
    ? `move it to ${folder}/`
    : `only what is ${listOf(kind.lifecycle?.closed ?? [], 'or')} belongs in the archive`
  return [{ message: `${nameOf(entry)} is ${state}; ${advice}`, at: entry.at('status') }]
}

/** What has left the archive is a frozen fault too, but `removed` knows more ways of leaving. */
function edited({ entry: after, related: [before] = [], key, at }: Fault, repo: Repository): Problem[] {
  if (!before || !after || after === before || !isArchived(after, repo)) return []
  if (key === undefined ? isOnlyFrontmatter(before, after) : mayDiffer(key, before, after)) return []
  return [{ message: `${key ?? 'the body'} of ${nameOf(before)} was changed; ${ADVICE}`, at }]
}

const mayDiffer = (key: string, before: Entry, after: Entry): boolean =>
  !before.knows(key) || (before.span !== undefined && before.fields.has(key) !== after.fields.has(key))

/** A block below the title is part of the body, but its keys are judged one by one. */
function isOnlyFrontmatter(before: Entry, after: Entry): boolean {
  const [old, now] = [before, after].map(({ document: { text }, fields: { root } }) =>
    (text.slice(0, root?.start) + text.slice(root?.end)).trimEnd(),
  )
  return old === now
}

function removed(repo: Repository): { path: string; problems: Problem[] }[] {
  return KINDS.flatMap((kind) => revisionsOf(kind, repo))
    .filter(({ before }) => isArchived(before, repo))
    .filter(({ before, after }) =>
      after ? before.isFrozen && !isArchived(after, repo) : !wasRefiled(before, repo),
    )
    .map(({ before }) => ({
      path: before.path,
      problems: [{ message: `${nameOf(before)} was archived, and is no longer here; ${ADVICE}` }],
    }))
}

/** Whether a plan had the wrong name or place, and has moved. */
function wasRefiled(before: Entry, repo: Repository): boolean {
  if (before.kind.name !== PLAN) return false
  if (before.isFrozen && !nameFault(before, repo) && !properFolder(before, repo)) return false
  return repo
    .entries(PLAN)
    .some(
      ({ path, document }) => document.id === before.document.id || basename(path) === basename(before.path),
    )
}
