import {
  defineCheck,
  memoize,
  pathMatcher,
  quote,
  someOf,
  type Entry,
  type Repository,
} from '@agency-lint/engine/rules'
import { settings } from './board.ts'
import { listing, task } from './examples.ts'
import { listingsOf, unfinishedTasks } from './tasks.ts'

const blockedIn = memoize((repo: Repository) => pathMatcher(repo.optionsOf(settings).blockedPaths))

export default defineCheck({
  code: 'TEAM.BLOCKED_PATH',
  name: 'team-board/blocked-path',
  tier: 'strict',
  docs: {
    summary: 'No unfinished task lists a blocked path, and no change adds or edits one.',
    details:
      'The setting `blockedPaths` names them, and applies to people too. Deleting one is allowed. ' +
      'A git hook cannot stop an agent from reading such a file.',
    example: { failing: task('a1', listing('src/.env')), passing: task('a1', listing('src/.env.example')) },
  },
  each: ({ repo }): (Entry | { path: string })[] => [
    ...unfinishedTasks(repo),
    ...[...repo.changes].flatMap(([path, type]) => (type === 'deleted' ? [] : { path })),
  ],
  *judge(subject, { repo }) {
    const isBlocked = blockedIn(repo)
    if (!('kind' in subject)) {
      if (isBlocked(subject.path))
        yield { message: 'this path is in blockedPaths; take it out of the change, and have git ignore it' }
      return
    }
    for (const { item, paths } of listingsOf(subject, repo)) {
      const blocked = paths.filter(isBlocked).map(quote)
      if (blocked.length === 0) continue
      yield {
        message: `the task lists ${someOf(blocked)}, which blockedPaths forbids; narrow its file list`,
        at: item,
        subject: item.text,
      }
    }
  },
})
