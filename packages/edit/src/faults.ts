import { faultsIn, type Fault, type Plan, type Repository } from '@agency-lint/engine'
import { afterPlan, movedPath } from './plan.ts'

/** A line for each way in which the plan newly breaks what the config's kinds declare. */
export function notesOnFaults(repo: Repository, plan: Plan): string[] {
  const faultsOf = (some: Repository): Fault[] =>
    some.kinds
      .flatMap((kind) => (kind.isConfigured ? faultsIn(some, kind) : []))
      .filter(({ fault, path }) => fault !== 'skipped' && !some.policy.ignores(path))
  if (!repo.kinds.some(({ isConfigured }) => isConfigured)) return []
  const keyOf = (path: string, { fault, subject, message }: Fault): string =>
    JSON.stringify([path, fault, subject ?? message])
  const old = new Set(faultsOf(repo).map((fault) => keyOf(movedPath(fault.path, plan.moves ?? []), fault)))
  return faultsOf(afterPlan(repo, plan))
    .filter((fault) => !old.has(keyOf(fault.path, fault)))
    .map(({ path, at, message }) => `${path}${at ? `:${at.line}` : ''}: ${message}`)
}
