// What tasks wait for.
import {
  cycles,
  groupBy,
  listOf,
  memoize,
  stateOf,
  type Edge,
  type Node,
  type Repository,
} from '@agency-lint/engine/rules'

export interface Blocker {
  node: Node
  /** The first edge that names it. */
  edge: Edge
  /** Whether it holds back a task that has been started. */
  isDisregarded: boolean
}

const BLOCKED_BY = 'task_blocked_by'
const STARTED = ['in_progress', 'done']

const successorsOf = (node: Node, { graph }: Repository): Node[] =>
  stateOf(node) === 'updated' ? graph.follow(node, 'task_superseded_by') : []

/** The tasks that are unfinished or on a loop of successors, and the `updated` ones that lead to those. */
const unmetTasks = memoize((repo: Repository): ReadonlySet<Node> => {
  const tasks = repo.graph.nodes('task')
  const predecessors = groupBy(
    tasks.flatMap((old) => successorsOf(old, repo).map((next) => ({ old, next }))),
    ({ next }) => next,
  )
  const unmet = new Set([
    ...tasks.filter((node) => ![undefined, 'done', 'updated'].includes(stateOf(node))),
    ...cycles(tasks, (node) => successorsOf(node, repo)).flat(),
  ])
  // A set is walked as it grows.
  for (const node of unmet) for (const { old } of predecessors.get(node) ?? []) unmet.add(old)
  return unmet
})

const tasksOnCycles = memoize(
  ({ graph }: Repository) =>
    new Set(cycles(graph.nodes('task'), (node) => graph.follow(node, BLOCKED_BY)).flat()),
)

/** None for a task on a cycle, which is reported as that. */
export function blockersOf(task: Node, repo: Repository): Blocker[] {
  if (tasksOnCycles(repo).has(task)) return []
  const isStarted = STARTED.includes(stateOf(task) ?? '')
  return [...groupBy(repo.graph.edgesFrom(task, BLOCKED_BY), ({ target }) => target)].flatMap(
    ([node, [edge]]) =>
      node && edge ? { node, edge, isDisregarded: isStarted && unmetTasks(repo).has(node) } : [],
  )
}

/** `tasks/003-paint, which is updated and superseded by tasks/004-wrap` */
export function describeBlocker({ node }: Blocker, repo: Repository): string {
  const successors = listOf(successorsOf(node, repo).map(({ path }) => path))
  return `${node.path}, which is ${stateOf(node) ?? ''}${successors && ` and superseded by ${successors}`}`
}
