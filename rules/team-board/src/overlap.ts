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
    const reported = new Set<string>()
    for (const { item, paths } of listingsOf(entry, repo)) {
      const shared = paths
        .filter((path) => !reported.has(path))
        .map((path) => ({ path, rivals: listersOf(repo)(entry.scope, path).filter(isRival) }))
        .filter(({ rivals }) => rivals.length > 0)
      if (shared.length === 0) continue
      for (const { path } of shared) reported.add(path)
      const rivals = unique(shared.flatMap((one) => one.rivals)).map(nameOf)
      yield {
        message: `the task shares ${someOf(shared.map(({ path }) => quote(path)))} with ${someOf(rivals)}, in no fixed order; make one depend on the other, or part their files`,
        at: item,
        subject: rivals.map((rival) => `${item.text} ${rival}`),
      }
    }
  },
})

/** The unfinished tasks of a team that list a path. */
const listersOf = memoize((repo: Repository) => {
  const claims = unfinishedTasks(repo).flatMap((entry) =>
    listingsOf(entry, repo).flatMap(({ paths }) =>
      paths.map((path) => ({ entry, key: `${entry.scope}\0${path}` })),
    ),
  )
  const byKey = groupBy(claims, ({ key }) => key)
  return (team: string, path: string): Entry[] =>
    (byKey.get(`${team}\0${path}`) ?? []).map(({ entry }) => entry)
})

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
