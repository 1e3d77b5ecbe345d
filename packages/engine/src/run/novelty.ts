import type { Repository } from '../model/repository.ts'
import { groupBy, toList, unique } from '../util/collections.ts'
import { once } from '../util/memo.ts'
import { selfAndAncestors } from '../util/paths.ts'
import { aliasesBetween } from './aliases.ts'
import { isExcused, waiversOf } from './excuse.ts'
import type { Finding } from './finding.ts'
import { Judgements } from './judgements.ts'
import { renamesBetween } from './renames.ts'
import { respellings } from './respell.ts'
import { Runner } from './runner.ts'

/** A finding of a parent, and how it may read now. */
interface Old extends Finding {
  /** Where its `about` may be now: a file that was never there stays behind, or goes with its folder. */
  places: string[]
  /** For each of its subjects, how that may read after the renames. */
  spellings: () => string[][]
}

/** The numbers in a message that change with edits elsewhere: a line, and how much of a list is left out. */
const PASSING_NUMBER = /(?<=\b(?:line|column) )\d+|(?<=\band )\d+(?= more\b)/g

const subjectsOf = ({ message, subject = message }: Finding): readonly string[] =>
  subject === message ? [message.replace(PASSING_NUMBER, 'N')] : toList(subject)
const keyOf = (path: string, code: string): string => `${path}\0${code}`
const placeOf = (path: string, fragment = ''): string => `${path}\0${fragment}`

/** The unwaived findings of each parent that `findings` could be matched with, by their present path and code. */
export function findingsOfParents(repo: Repository, findings: readonly Finding[]): Map<string, Old[]>[] {
  // Only a subject that has a finding now can have an old one to match, under this path or under one that is gone.
  const wanted = [...groupBy(findings, ({ name }) => name)].map(([name, own]) => ({
    name,
    paths: unique(own.flatMap(({ path, subjectPath }) => [path, subjectPath])),
  }))
  return (wanted.length > 0 ? repo.parents : []).map((parent, index) => {
    const deleted = parent.filesNotIn(repo)
    const gone = unique([...deleted, ...deleted.flatMap(selfAndAncestors).filter((path) => !repo.has(path))])
    const judgements = Judgements.of(parent, `parent${index}`)
    const runner = new Runner(parent, judgements)
    const old = wanted.flatMap(({ name, paths }) => {
      const rule = repo.policy.rules.find(({ check }) => check.name === name)
      const subjects = new Set([...paths, ...gone])
      const found = rule ? runner.runOn(rule, (path) => subjects.has(path)) : []
      return found.filter((finding) => !isExcused(finding, parent))
    })
    judgements?.save()
    const follow = renamesBetween(parent, repo)
    const placesOf = ({ about }: Finding): string[] =>
      about ? unique([about.path, follow(about.path)]).map((path) => placeOf(path, about.fragment)) : []
    const aliases = once(() => aliasesBetween(parent, repo, follow))
    const spellingsOf = (earlier: Finding): string[][] =>
      subjectsOf(earlier).map((subject) => respellings(subject, earlier.path, aliases(), follow))
    return groupBy(
      old.map((earlier) => ({
        ...earlier,
        places: placesOf(earlier),
        spellings: once(() => spellingsOf(earlier)),
      })),
      ({ path, code }) => keyOf(follow(path), code),
    )
  })
}

export const sameAs = (old: Map<string, Finding[]>, { path, code }: Finding): Finding[] =>
  old.get(keyOf(path, code)) ?? []

/** Those of `findings` that a parent has too. They are matched one for one by path, code and subject, never by line. */
export function oldAmong(findings: readonly Finding[], repo: Repository): Set<Finding> {
  const isKnown = (finding: Finding): boolean =>
    finding.isOld === true && repo.parents.every((parent) => waiversOf(finding, parent).length === 0)
  const old = new Set(findings.filter(isKnown))
  const unknown = findings.filter((finding) => !old.has(finding))
  const groups = groupBy(unknown, ({ path, code }) => keyOf(path, code))
  // Each parent takes from what those before it left, since both sides of a merge may have added the same fault.
  for (const ofParent of findingsOfParents(repo, unknown)) {
    for (const [key, group] of groups) {
      const open = group.filter((finding) => !old.has(finding))
      for (const finding of matched(open, ofParent.get(key) ?? [])) old.add(finding)
    }
  }
  return old
}

const wholeSubject = (finding: Finding): string => subjectsOf(finding).join('\0')

/** Equal subjects pair off first, so that a finding about part of an old one never takes another's match. */
function matched(findings: readonly Finding[], old: readonly Old[]): Finding[] {
  const equals = groupBy(old, wholeSubject)
  const same = new Set(findings.filter((finding) => equals.get(wholeSubject(finding))?.pop()))
  const [rest, left] = [findings.filter((finding) => !same.has(finding)), [...equals.values()].flat()]
  if (rest.length === 0 || left.length === 0) return [...same]

  const found = [...same, ...followed(rest, left)]
  if (found.length === Math.min(findings.length, old.length)) return found
  // Where 1 became 2 and 2 became 3, equal subjects are about different things.
  const shifted = followed(findings, old)
  return shifted.length > found.length ? shifted : found
}

/** Pairs by place, by renamed subjects, and a finding with an old one that it is a part of. */
function followed(findings: readonly Finding[], old: readonly Old[]): Finding[] {
  const indexBy = (keysOf: (earlier: Old) => string[]): ((key?: string) => Old[]) => {
    const pairs = old.flatMap((earlier) => keysOf(earlier).map((key) => ({ earlier, key })))
    const groups = groupBy(pairs, ({ key }) => key)
    return (key = '') => (groups.get(key) ?? []).map(({ earlier }) => earlier)
  }
  const atPlace = indexBy(({ places }) => places)
  const naming = indexBy(({ spellings }) => unique(spellings().flat()))

  const candidatesFor = (finding: Finding): Old[] => {
    if (finding.about) return atPlace(placeOf(finding.about.path, finding.about.fragment))
    const subjects = subjectsOf(finding)
    const covers = ({ spellings }: Old): boolean =>
      subjects.every((one) => spellings().some((ways) => ways.includes(one)))
    // The narrowest first, and of those the one whose name has changed.
    const isSame = (earlier: Old): number => Number(wholeSubject(earlier) === wholeSubject(finding))
    return naming(subjects[0])
      .filter((earlier) => unpaired.has(earlier) && covers(earlier))
      .sort((a, b) => subjectsOf(a).length - subjectsOf(b).length || isSame(a) - isSame(b))
  }

  const unpaired = new Set(old)
  return findings.filter((finding) => candidatesFor(finding).some((earlier) => unpaired.delete(earlier)))
}
