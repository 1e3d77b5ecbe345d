import type { Repository } from '../model/repository.ts'
import { findingsOfParents, sameAs } from './novelty.ts'
import type { Verdict } from './verdicts.ts'

/** For `--maintenance-bypass`: what plans the repair of each error. Empty unless every one is old and planned. */
export function plannedRepairs(errors: readonly Verdict[], repo: Repository): Map<Verdict, string> {
  const presets = [...repo.policy.presets.values()]
  const parents = findingsOfParents(repo, errors)
  const plans = new Map<Verdict, string>()
  for (const error of errors) {
    const isOld = parents.some((old) => sameAs(old, error).length > 0)
    const plan = isOld
      ? presets.map((preset) => preset.plannedRepair?.(error, repo)).find(Boolean)
      : undefined
    if (plan === undefined) return new Map()
    plans.set(error, plan)
  }
  return plans
}
