import {
  changesByAgent,
  defineCheck,
  pathMatcher,
  quote,
  someOf,
  unique,
  type Entry,
  type Repository,
} from '@agency-lint/engine/rules'
import { boardFiles, dialectOf, KINDS } from './board.ts'
import { listing, task } from './examples.ts'
import { fileListOf, nameOf } from './tasks.ts'

export default defineCheck({
  code: 'TEAM.SCOPE',
  name: 'team-board/scope',
  tier: 'strict',
  docs: {
    summary: 'An agent changes only the files that its tasks in progress list.',
    details:
      'Those are the tasks that it owns and that are in progress before or after the change. Each has the list that it had in the base revision, ' +
      "so a change cannot widen its own scope. The board's files are always in scope. Without such a task, or if one has no list, nothing is checked. " +
      'An agent names itself, so this catches mistakes and is no security boundary.',
    example: {
      base: task('a1', { status: 'in_progress', owner: 'screens', ...listing('src/kiosk/**') }),
      variables: { AGENCY_AGENT: 'screens' },
      failing: { 'src/fares/round.ts': 'export const step = 5\n' },
      passing: { 'src/kiosk/menu.ts': 'export const rows = 8\n' },
    },
  },
  each({ repo }) {
    const changes = changesByAgent(repo)
    const scope = changes[0] && scopeOf(changes[0].agent, changes[0].base, repo)
    return scope ? changes.map((change) => ({ ...change, ...scope })) : []
  },
  *judge({ path, agent, base, tasks, covers }, { repo }) {
    const isBoardFile = (revision: Repository): boolean => boardFiles(revision).has(path)
    if (covers(path) || [repo, base].some(isBoardFile)) return
    yield {
      message: `${quote(agent)} changes a path that is not in the file list of ${someOf(tasks.map(nameOf))}; undo that, or add it to a task in an earlier change`,
      subject: agent,
    }
  },
})

/** `undefined` where the agent has no task, or one whose files are not known. */
function scopeOf(
  agent: string,
  base: Repository,
  repo: Repository,
): { tasks: Entry[]; covers: (path: string) => boolean } | undefined {
  const owned = [base, repo]
    .flatMap((revision) => revision.entries(KINDS.task))
    .filter((entry) => entry.value('owner') === agent)
  if (owned.some((entry) => !entry.knows('status'))) return undefined
  const inBase = new Map(base.entries(KINDS.task).map((entry) => [entry.path, entry]))
  const tasks = unique(
    owned.filter(({ state }) => state === 'in_progress').map((entry) => inBase.get(entry.path) ?? entry),
  )
  const lists = tasks.map((entry) => wholeList(entry, repo))
  if (tasks.length === 0 || lists.some(({ length }) => length === 0)) return undefined
  const matchers = lists.map(pathMatcher)
  return { tasks, covers: (path) => matchers.some((matches) => matches(path)) }
}

/** Empty if any of it is unknown. */
function wholeList(entry: Entry, repo: Repository): string[] {
  const { files } = dialectOf(repo)
  const hasFault = entry.violations.some(({ pointer }) => files.every((key, index) => pointer[index] === key))
  return hasFault ? [] : fileListOf(entry, repo).map(({ text }) => text)
}
