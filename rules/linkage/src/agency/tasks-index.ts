import {
  addEntry,
  basename,
  defineCheck,
  groupBy,
  listOf,
  quote,
  replace,
  type Document,
  type Fix,
  type Graph,
  type Node,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { task } from '../examples.ts'
import { taskEntries, taskIndexEntry, type TaskEntry } from './task-entries.ts'

const INDEX = 'tasks/readme.md'
const SUCCESSORS = 'task_superseded_by'

export default defineCheck({
  code: 'T.7.11',
  name: 'linkage/tasks-index',
  tier: 'strict',
  docs: {
    summary: '`tasks/readme.md` has one entry for each task, with its status.',
    details:
      'An entry is an item of a top-level list that begins with a link whose text is the task’s folder name. ' +
      'Its status is the code span after `Status:`. An `updated` task has a successor in `task_superseded_by`, ' +
      'and its entry ends with that number, as in `→ superseded by [020](./020-wrap/)`.',
    fix: 'Adds a missing entry after the last one, from `summary` and `task_status`, and rewrites a status that differs.',
    example: {
      given: task('002-paint', 'task_status: done'),
      failing: {
        [INDEX]: '---\ntype: index\n---\n\n- [`002-paint/`](./002-paint/) — Paint. Status: `open`.\n',
      },
      passing: {
        [INDEX]: '---\ntype: index\n---\n\n- [`002-paint/`](./002-paint/) — Paint. Status: `done`.\n',
      },
    },
  },
  each: ({ repo }) => (repo.has(INDEX) || repo.entries('task').length > 0 ? [{ path: INDEX }] : []),
  *judge(_, { repo }) {
    if (!repo.has(INDEX))
      yield { message: 'the index of tasks is missing; create it, with an entry for each task' }
    const index = repo.document(INDEX)
    if (!index) return
    const entries = groupBy(index.read(taskEntries), ({ name }) => `tasks/${name}`)
    for (const [folder, same] of entries) yield* entryFaults(folder, same, repo)
    for (const node of repo.graph.nodes('task').filter(({ main }) => main)) {
      const [entry] = entries.get(node.path) ?? []
      yield* entry ? statusFaults(node, entry) : [missingEntry(node, index, repo.graph)]
      if (node.main?.state === 'updated') yield* successorFaults(node, entry, repo.graph)
    }
  },
})

function* entryFaults(folder: string, [first, ...repeats]: TaskEntry[], repo: Repository): Iterable<Problem> {
  const name = basename(folder)
  if (!repo.has(folder)) {
    yield {
      message: `there is an entry for ${name}, but no such folder; correct or delete the entry`,
      at: first?.at,
    }
  } else if (!first?.status) {
    const status = repo.graph.nodeAround(folder)?.main?.state ?? 'open'
    const message = `the entry for ${name} has no status; add "Status: \`${status}\`"`
    yield { message, at: first?.at, subject: `no status ${name}` }
  }
  for (const { at } of repeats) yield { message: `${name} has an entry further up; delete this one`, at }
}

function missingEntry(node: Node, index: Document, graph: Graph): Problem {
  const { path: folder, main } = node
  const fixFor = (status: string): Fix => ({
    title: `add an entry for ${basename(folder)}`,
    splices() {
      const successor = status === 'updated' ? graph.follow(node, SUCCESSORS)[0]?.path : undefined
      const text = taskIndexEntry({ folder, summary: main?.value('summary'), status, successor })
      return [addEntry(index, index.read(taskEntries).at(-1)?.at, text)]
    },
  })
  return {
    message: `${basename(folder)} has no entry; add a list item that links the folder by its name and gives its status`,
    fix: main?.state === undefined ? [] : fixFor(main.state),
  }
}

function* statusFaults({ main }: Node, { name, status }: TaskEntry): Iterable<Problem> {
  const state = main?.state
  if (!status || state === undefined || status.text === state) return
  const fix = {
    title: `set the status of ${name} to ${state}`,
    splices: () => [replace(status.at, `\`${state}\``)],
  }
  yield {
    message: `the entry for ${name} has the status ${quote(status.text)}, but its task_status is ${state}; write \`${state}\``,
    at: status.at,
    subject: `status ${name}`,
    fix: status.isLabelled ? fix : [],
  }
}

function* successorFaults(node: Node, entry: TaskEntry | undefined, graph: Graph): Iterable<Problem> {
  const { main, path } = node
  const name = basename(path)
  const problem = (message: string): Problem => ({ message, at: entry?.at, subject: `successor ${name}` })
  const edges = graph.edgesFrom(node, SUCCESSORS)
  const folders = edges.flatMap(({ targets }) => targets.map((target) => basename(target.path)))
  const numbers = folders.map((folder) => folder.slice(0, 3))
  const areAllKnown = main?.knows(SUCCESSORS) && edges.every(({ targets }) => targets.length > 0)

  if (areAllKnown && edges.length === 0) {
    yield problem(
      `${name} is updated, but its ${SUCCESSORS} is empty; name its successor there and in this index`,
    )
  } else if (entry && entry.pointer === undefined) {
    const link = `[${numbers[0] ?? 'NNN'}](./${folders[0] ?? 'NNN-name'}/)`
    yield problem(`${name} is updated, but its entry points to no successor; add "→ superseded by ${link}"`)
  } else if (entry?.pointer !== undefined && areAllKnown && !numbers.includes(entry.pointer)) {
    yield problem(
      `the entry for ${name} points to ${entry.pointer}, which is not in its ${SUCCESSORS}; point to ${listOf(numbers, 'or')}`,
    )
  }
}
