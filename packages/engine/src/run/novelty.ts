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
  const byCheck = groupBy(findings, ({ check }) => check)
  const rules = repo.policy.rules.filter(({ check }) => byCheck.has(check))
  return (rules.length > 0 ? repo.parents : []).map((parent) => {
    const runner = new Runner(parent)
    const follow = renamesBetween(parent, repo)
    const old = rules
      .flatMap((rule) => {
        // Only a subject that has a finding now can have an old one to match, under this path or one that is gone.
        const paths = new Set(
          byCheck.get(rule.check)?.flatMap(({ path, subjectPath }) => [path, subjectPath]),
        )
        return runner.runOn(rule, (path) => paths.has(path) || !repo.has(path)).reported
      })
      .filter(({ waivedBy }) => waivedBy.length === 0)
    return groupBy(old, ({ path, code }) => keyOf(follow(path), code))
  })
}

export const sameAs = (old: Map<string, Reported[]>, { path, code }: Reported): Reported[] =>
  old.get(keyOf(path, code)) ?? []

/** Those of `findings` that a parent has too. They are matched one for one by path, code and subject, never by line. */
export function oldAmong(findings: readonly Reported[], repo: Repository): Set<Reported> {
  const groups = groupBy(findings, ({ path, code }) => keyOf(path, code))
  return new Set(
    findingsOfParents(repo, findings).flatMap((old) =>
      [...groups].flatMap(([key, group]) => matched(group, old.get(key) ?? [])),
    ),
  )
}

/** Equal subjects pair off first, so that a finding about part of an old one never takes another's match. */
function matched(findings: readonly Reported[], old: readonly Reported[]): Reported[] {
  const wholeSubject = (finding: Reported): string => subjectsOf(finding).join('\0')
  const equals = groupBy(old, wholeSubject)
  const same = new Set(findings.filter((finding) => equals.get(wholeSubject(finding))?.pop()))

  const wider = [...equals.values()]
    .flat()
    .map(subjectsOf)
    .filter(({ length }) => length > 1)
  return findings.filter((finding) => {
    if (same.has(finding)) return true
    const index = wider.findIndex((subjects) => subjectsOf(finding).every((one) => subjects.includes(one)))
    return index !== -1 && wider.splice(index, 1).length > 0
  })
}
