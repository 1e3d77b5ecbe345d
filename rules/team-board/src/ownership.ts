import {
  changesByAgent,
  defineCheck,
  listOf,
  memoize,
  ownership,
  quote,
  someOf,
  unique,
  type Entry,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { settings } from './board.ts'
import { configured, listing, task } from './examples.ts'
import { listingsOf, unfinishedTasks } from './tasks.ts'

const othersIn = memoize((repo: Repository) => ownership(Object.entries(repo.optionsOf(settings).ownership)))

export default defineCheck({
  code: 'TEAM.OWNERSHIP',
  name: 'team-board/ownership',
  tier: 'strict',
  docs: {
    summary: "Neither an agent's unfinished tasks nor its change touch a path that only others own.",
    details:
      'The setting `ownership` says who owns what. A path that nobody owns is open to all. ' +
      'An agent names itself, so this catches mistakes and is no security boundary.',
    example: {
      given: configured('ownership: { screens: [src/kiosk/**] }'),
      failing: task('a1', { owner: 'fares', ...listing('src/kiosk/pay.ts') }),
      passing: task('a1', { owner: 'screens', ...listing('src/kiosk/pay.ts') }),
    },
  },
  each: ({ repo }) =>
    Object.keys(repo.optionsOf(settings).ownership).length > 0
      ? [...unfinishedTasks(repo), ...changesByAgent(repo)]
      : [],
  *judge(subject, { repo }) {
    if (!('agent' in subject)) {
      yield* listedForOthers(subject, repo)
      return
    }
    const owners = othersIn(repo)(subject.path, subject.agent).map(quote)
    if (owners.length > 0)
      yield {
        message: `${quote(subject.agent)} changes a path that belongs to ${listOf(owners)}; undo that, and ask an owner`,
      }
  },
})

function* listedForOthers(entry: Entry, repo: Repository): Iterable<Problem> {
  const owner = entry.value('owner')
  if (owner === undefined) return
  const othersOf = (path: string): string[] => othersIn(repo)(path, owner)
  for (const { item, paths } of listingsOf(entry, repo)) {
    const foreign = paths.filter((path) => othersOf(path).length > 0)
    if (foreign.length === 0) continue
    yield {
      message: `the task of ${quote(owner)} lists ${someOf(foreign.map(quote))}, owned by ${listOf(unique(foreign.flatMap(othersOf)).map(quote))}; give that work to an owner`,
      at: item,
      subject: item.text,
    }
  }
}
