import {
  defineCheck,
  FILLED,
  fnmatch,
  fromRoot,
  isWithin,
  list,
  listOf,
  memoize,
  type Entry,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { ACTIVE_TASK_STATES } from '../kinds/ontology.ts'

interface Gate {
  code: string
  guarded: readonly string[]
  scope: readonly string[]
}

const KEY = 'task_affects_paths'
const ACTIVE = { key: 'task_status', in: ACTIVE_TASK_STATES }
const TEXTS = list(FILLED, 1)

const GATES: readonly Gate[] = [
  {
    code: 'NO.5',
    guarded: ['maintenance/schemas/narrative-ontology', 'tools/dramatica-nav'],
    scope: ['skills/dramatica-*', 'skills/ncp-*', 'skills/novel-*'],
  },
]

const isGuarded = (path: string, { guarded }: Gate): boolean =>
  guarded.some((own) => isWithin(fromRoot(path), fromRoot(own)))

/** A pattern that ends in a slash means that folder and all in it. */
const matchersOf = memoize(({ scope }: Gate) =>
  scope
    .flatMap((pattern) => (pattern.endsWith('/') ? [pattern.slice(0, -1), `${pattern}*`] : [pattern]))
    .map(fnmatch),
)

const mayHaveScope = (task: Entry, gate: Gate): boolean =>
  !task.knows(KEY) ||
  task.values(KEY).some((path) => matchersOf(gate).some((matches) => matches(fromRoot(path))))

/** A guarded file that the change touches, unless a task in the change accounts for it. */
const unaccountedIn = memoize((repo: Repository) =>
  memoize((gate: Gate): string | undefined => {
    const changed = [...repo.changes.keys()].find((path) => isGuarded(path, gate))
    const accounts = (task: Entry): boolean => repo.changes.has(task.path) && mayHaveScope(task, gate)
    return changed === undefined || repo.entries('task').some(accounts) ? undefined : changed
  }),
)

function breachOf(task: Entry, gate: Gate, changed: string | undefined): Problem | undefined {
  const listed = task.meets(ACTIVE) ? task.items(KEY).find(({ text }) => isGuarded(text, gate)) : undefined
  const found = listed ? `${KEY} lists ${listed.text}` : changed && `${changed} changes along with this task`
  if (!found) return undefined
  return {
    code: gate.code,
    message: `${found}, but that is only for tasks that affect ${listOf(gate.scope, 'or')}; leave it out, or list such a path in ${KEY}`,
    at: listed ?? task.at(KEY),
    subject: gate.guarded,
  }
}

const affecting = (paths: string): Record<string, string> => ({
  'tasks/001-plot/task.md': `---\ntask_status: open\n${KEY}: [${paths}]\n---\n`,
})

export default defineCheck({
  code: 'NO.5',
  name: 'skills/load-gate',
  tier: 'advisory',
  options: {
    gates: {
      default: GATES,
      description:
        'Each gate has the `code` of its findings, the `guarded` paths, and the `scope` patterns that admit a task.',
      schema: {
        type: 'array',
        items: {
          type: 'object',
          required: ['code', 'guarded', 'scope'],
          additionalProperties: false,
          properties: { code: { type: 'string', pattern: '^[^\\s:]+$' }, guarded: TEXTS, scope: TEXTS },
        },
      },
    },
  },
  docs: {
    summary: 'Guarded material is touched only by tasks that have a use for it.',
    details:
      'A gate keeps material that is costly to load away from other work. A task is admitted when an entry of its `task_affects_paths` matches a `scope` pattern, in which `*` also matches slashes. ' +
      'Any other task is reported if it is not closed and lists a guarded path, or if it changes together with a guarded file and no admitted task does.',
    example: {
      failing: affecting('tools/dramatica-nav/'),
      passing: affecting('tools/dramatica-nav/, skills/novel-notes/'),
    },
  },
  each: ({ repo }) => repo.entries('task'),
  judge: (task, { repo, options: { gates } }) =>
    gates
      .filter((gate) => !mayHaveScope(task, gate))
      .flatMap(
        (gate) =>
          breachOf(task, gate, repo.isChanged(task.path) ? unaccountedIn(repo)(gate) : undefined) ?? [],
      ),
})
