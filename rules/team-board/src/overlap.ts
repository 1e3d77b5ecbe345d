import {
  defineCheck,
  groupBy,
  memoize,
  quote,
  remember,
  someOf,
  unique,
  type Entry,
  type Repository,
} from '@agency-lint/engine/rules'
import { dialectOf } from './board.ts'
import { listing, task } from './examples.ts'
import { dependenciesOf, listingsOf, nameOf, unfinishedTasks } from './tasks.ts'

export default defineCheck({
  code: 'TEAM.OVERLAP',
  name: 'team-board/overlap',
  tier: 'strict',
  docs: {
    summary: 'Two unfinished tasks of a team list the same path only if one depends on the other.',
    details:
      'Otherwise two agents may change one file at the same time. A dependency may be indirect. ' +
      'A glob lists the files that it matches, and the paths of other tasks that it would match.',
    example: {
      given: task('a1', listing('src/kiosk/**')),
      failing: task('b2', listing('src/kiosk/pay.ts')),
      passing: task('b2', { blockedBy: ['a1'], ...listing('src/kiosk/pay.ts') }),
    },
  },
  each: ({ repo }) => unfinishedTasks(repo),
  *judge(entry, { repo }) {
    const isRival = (other: Entry): boolean =>
      other !== entry && !mayFollow(entry, other, repo) && !mayFollow(other, entry, repo)
    const rivalsAmong = memoize((listers: readonly Entry[]) => listers.filter(isRival))
    const listers = listersIn(repo).get(entry.scope)
    const reported = new Set<string>()
    for (const { item, paths } of listingsOf(entry, repo)) {
      const shared = paths
        .filter((path) => !reported.has(path))
        .map((path) => ({ path, rivals: rivalsAmong(listers?.get(path) ?? []) }))
        .filter(({ rivals }) => rivals.length > 0)
      if (shared.length === 0) continue
      for (const { path } of shared) reported.add(path)
      const rivals = unique(unique(shared.map((one) => one.rivals)).flat()).map(nameOf)
      yield {
        message: `the task shares ${someOf(shared.map(({ path }) => quote(path)))} with ${someOf(rivals)}, in no fixed order; make one depend on the other, or part their files`,
        at: item,
        subject: rivals.map((rival) => `${item.text} ${rival}`),
      }
    }
  },
})

/** By team and path, the unfinished tasks that list it. */
const listersIn = memoize((repo: Repository) => {
  const teams = [...groupBy(unfinishedTasks(repo), ({ scope }) => scope)]
  return new Map(teams.map(([team, tasks]) => [team, listersByPath(tasks, repo)]))
})

/** Paths with the same tasks share one list, so that the many files below a glob are judged once. */
function listersByPath(tasks: readonly Entry[], repo: Repository): Map<string, readonly Entry[]> {
  const listers = new Map<string, readonly Entry[]>()
  const nobody: Entry[] = []
  for (const entry of tasks) {
    const joined = memoize((earlier: readonly Entry[]) =>
      earlier.at(-1) === entry ? earlier : [...earlier, entry],
    )
    for (const { paths } of listingsOf(entry, repo))
      for (const path of paths) listers.set(path, joined(listers.get(path) ?? nobody))
  }
  return listers
}

const earlierIn = memoize<Repository, Map<Entry, Set<Entry> | undefined>>(() => new Map())

/** Whether `later` depends on `other`, or on a task whose dependencies are unknown. */
function mayFollow(later: Entry, other: Entry, repo: Repository): boolean {
  const earlier = remember(earlierIn(repo), later, () => {
    const reached = new Set([later])
    for (const entry of reached) {
      if (!entry.knows(dialectOf(repo).dependencies)) return undefined
      for (const { named } of dependenciesOf(entry, repo)) reached.add(named)
    }
    return reached
  })
  return earlier?.has(other) ?? true
}
