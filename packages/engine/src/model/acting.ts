import type { Repository } from './repository.ts'

/** The `each` of a check on what the acting agent changes. A person, or a run without a base, has nothing in it. */
export function changesByAgent(repo: Repository): { path: string; agent: string; base: Repository }[] {
  const { base, changes } = repo
  // Finding out who acts may take a call to git.
  const agent = changes.size > 0 ? repo.agent : undefined
  return base && agent ? [...changes.keys()].map((path) => ({ path, agent, base })) : []
}
