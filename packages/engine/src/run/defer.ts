import type { Repository } from '../model/repository.ts'
import type { Finding } from './finding.ts'
import { findingsOfParents, sameAs } from './novelty.ts'

/** Turns the errors into warnings, provided that every one is old and has its repair planned. */
export function deferPlanned(findings: Finding[], repo: Repository): Finding[] {
  const errors = findings.filter(({ level }) => level === 'ERROR')
  const presets = [...repo.policy.presets.values()]
  const parents = findingsOfParents(repo, errors)
  const planOf = (error: Finding): string | undefined =>
    parents.some((old) => sameAs(old, error).length > 0)
      ? presets.map((preset) => preset.plannedRepair?.(error, repo)).find(Boolean)
      : undefined

  const plans = new Map(errors.map((error) => [error, planOf(error)]))
  if ([...plans.values()].includes(undefined)) return findings
  return findings.map((finding) => {
    const plan = plans.get(finding)
    return plan
      ? { ...finding, level: 'WARN', message: `${finding.message} (its repair is planned in ${plan})` }
      : finding
  })
}
