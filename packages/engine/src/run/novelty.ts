import type { Reported } from '../checks/check.ts'
import type { Repository } from '../model/repository.ts'
import { groupBy, toList } from '../util/collections.ts'
import { renamesBetween } from './renames.ts'
import { Runner } from './runner.ts'

const subjectsOf = ({ subject, message }: Reported): readonly string[] => toList(subject ?? message)
const keyOf = (path: string, code: string): string => `${path}\0${code}`

/** The unwaived findings that each parent has of the checks behind `findings`, by their present path and code. */
export function findingsOfParents(
  repo: Repository,
  findings: readonly Reported[],
): Map<string, Reported[]>[] {
  const checks = new Set(findings.map(({ check }) => check))
  const rules = repo.policy.rules.filter(({ check }) => checks.has(check))
  return (rules.length > 0 ? repo.parents : []).map((parent) => {
    const runner = new Runner(parent)
    const follow = renamesBetween(parent, repo)
    const old = rules
      .flatMap((rule) => runner.run(rule).reported)
      .filter(({ waivedBy }) => waivedBy.length === 0)
    return groupBy(old, ({ path, code }) => keyOf(follow(path), code))
  })
}

export const sameAs = (old: Map<string, Reported[]>, { path, code }: Reported): Reported[] =>
  old.get(keyOf(path, code)) ?? []

/** Those of `findings` that a parent has too. They are matched one for one by path, code and subject, never by line. */
export function oldAmong(findings: readonly Reported[], repo: Repository): Set<Reported> {
  const old = new Set<Reported>()
  for (const unmatched of findingsOfParents(repo, findings)) {
    for (const finding of findings) {
      const candidates = sameAs(unmatched, finding)
      const index = candidates.findIndex((candidate) =>
        subjectsOf(finding).every((subject) => subjectsOf(candidate).includes(subject)),
      )
      if (index === -1) continue
      candidates.splice(index, 1)
      old.add(finding)
    }
  }
  return old
}
