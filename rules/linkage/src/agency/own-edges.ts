// The keys of the agency layout start with the name of their kind. Elsewhere they must resolve, but join nothing.
import {
  isEmpty,
  type Edge,
  type Entry,
  type Kind,
  type Node,
  type Repository,
} from '@agency-lint/engine/rules'

const isKeyOf = (kind: Kind, key: string): boolean => key.startsWith(`${kind.name}_`)

/** The keys by which one kind names another. */
export const keysBetween = (from: Kind, to: Kind): string[] =>
  Object.entries(from.edges ?? {})
    .filter(([key, rule]) => isKeyOf(from, key) && rule.to === to.name)
    .map(([key]) => key)

/** The edges that tasks have to `node`. */
export const edgesFromTasks = (node: Node, { graph }: Repository): Edge[] =>
  graph.edgesTo(node).filter(({ from, key }) => from?.kind.name === 'task' && isKeyOf(from.kind, key))

/** Whether anything stands under `key`, sound or not. */
export function isFilled({ fields }: Entry, key: string): boolean {
  const field = fields.get(key)
  return field !== undefined && !isEmpty(field.value)
}

/** An unreadable task may hold any edge, so while there is one, nothing is known to be named by no task. */
export const areTasksReadable = (repo: Repository): boolean =>
  repo.entries('task').every(({ problem }) => !problem)
