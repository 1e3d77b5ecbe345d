import type { Rule } from '../config/rules.ts'
import type { Repository } from '../model/repository.ts'
import { groupBy, toList, unique } from '../util/collections.ts'
import { lineage } from '../util/paths.ts'
import { recall } from './recall.ts'
import { renamesBetween } from './renames.ts'
import { Runner } from './runner.ts'
import type { Verdict } from './verdicts.ts'

/** What is compared of a finding. */
type Trace = Pick<Verdict, 'path' | 'code' | 'subject' | 'message' | 'about'>

interface Old extends Trace {
  /** Where its `about` may be now: a file that was never there stays behind, or goes with its folder. */
  places: string[]
}

const subjectsOf = ({ subject, message }: Trace): readonly string[] => toList(subject ?? message)
const keyOf = (path: string, code: string): string => `${path}\0${code}`
const placeOf = (path: string, fragment = ''): string => `${path}\0${fragment}`

/** The unwaived findings of each parent that `findings` could be matched with, by their present path and code. */
export function findingsOfParents(repo: Repository, findings: readonly Verdict[]): Map<string, Old[]>[] {
  // Only a subject that has a finding now can have an old one to match, under this path or under one that is gone.
  const wanted = [...groupBy(findings, ({ name }) => name)].map(([name, own]) => ({
    name,
    paths: unique(own.flatMap(({ path, subjectPath }) => [path, subjectPath])),
  }))
  return (wanted.length > 0 ? repo.parents : []).map((parent, index) => {
    const deleted = parent.paths.filter((path) => !repo.hasFile(path))
    const gone = unique([...deleted, ...deleted.flatMap(lineage).filter((path) => !repo.has(path))])
    const old = recall(repo, { name: `parent${index}`, revisions: [parent], given: [wanted, gone] }, () => {
      const runner = new Runner(parent)
      return wanted.flatMap(({ name, paths }) =>
        tracesOf(
          runner,
          repo.policy.rules.find(({ check }) => check.name === name),
          new Set([...paths, ...gone]),
        ),
      )
    })
    const follow = renamesBetween(parent, repo)
    const placesOf = ({ about }: Trace): string[] =>
      about ? unique([about.path, follow(about.path)]).map((path) => placeOf(path, about.fragment)) : []
    return groupBy(
      old.map((trace) => ({ ...trace, places: placesOf(trace) })),
      ({ path, code }) => keyOf(follow(path), code),
    )
  })
}

function tracesOf(runner: Runner, rule: Rule | undefined, subjects: ReadonlySet<string>): Trace[] {
  const reported = rule ? runner.runOn(rule, (path) => subjects.has(path)).reported : []
  return reported
    .filter(({ waivedBy }) => waivedBy.length === 0)
    .map(({ path, code, subject, message, about }) => ({ path, code, subject, message, about }))
}

export const sameAs = (old: Map<string, Trace[]>, { path, code }: Verdict): Trace[] =>
  old.get(keyOf(path, code)) ?? []

/** Those of `findings` that a parent has too. They are matched one for one by path, code and subject, never by line. */
export function oldAmong(findings: readonly Verdict[], repo: Repository): Set<Verdict> {
  const groups = groupBy(findings, ({ path, code }) => keyOf(path, code))
  return new Set(
    findingsOfParents(repo, findings).flatMap((old) =>
      [...groups].flatMap(([key, group]) => matched(group, old.get(key) ?? [])),
    ),
  )
}

/** Equal subjects pair off first, so that a finding about part of an old one never takes another's match. */
function matched(findings: readonly Verdict[], old: readonly Old[]): Verdict[] {
  const wholeSubject = (finding: Trace): string => subjectsOf(finding).join('\0')
  const equals = groupBy(old, wholeSubject)
  const same = new Set(findings.filter((finding) => equals.get(wholeSubject(finding))?.pop()))

  const left = [...equals.values()].flat()
  const wider = left.filter((trace) => subjectsOf(trace).length > 1)
  const byPlace = groupBy(
    left.flatMap((trace) => trace.places.map((place) => ({ trace, place }))),
    ({ place }) => place,
  )
  const candidatesFor = (finding: Verdict): Old[] =>
    finding.about
      ? (byPlace.get(placeOf(finding.about.path, finding.about.fragment)) ?? []).map(({ trace }) => trace)
      : wider.filter((trace) => subjectsOf(finding).every((one) => subjectsOf(trace).includes(one)))

  const unpaired = new Set(left)
  return findings.filter(
    (finding) => same.has(finding) || candidatesFor(finding).some((trace) => unpaired.delete(trace)),
  )
}
