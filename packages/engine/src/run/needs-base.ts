// Whether a finding comes from comparing with the base revision. No check has to declare that, and so none can
// forget to: it is run again on the same files without a base, and what it no longer finds needed one.
import type { History } from '../files/history.ts'
import type { Snapshot } from '../files/snapshot.ts'
import type { Repository } from '../model/repository.ts'
import { groupBy, toList } from '../util/collections.ts'
import { memoize, once, remember } from '../util/memo.ts'
import type { Finding } from './finding.ts'
import { Runner } from './runner.ts'

const placeOf = ({ path, code, at }: Finding): string => [path, code, at?.line, at?.column].join('\0')

/** Gives what a finding's check finds at the same place, when it judges the same subject. */
function neighboursIn(repo: Repository): (finding: Finding) => Finding[] {
  const runner = new Runner(repo)
  const runs = new Map<string, Map<string, Finding[]>>()
  return (finding) => {
    const { name, subjectPath } = finding
    const byPlace = remember(runs, `${name}\0${subjectPath}`, () => {
      const rule = repo.policy.rules.find(({ check }) => check.name === name)
      return groupBy(rule ? runner.runOn(rule, (path) => path === subjectPath) : [], placeOf)
    })
    return byPlace.get(placeOf(finding)) ?? []
  }
}

/** What the change deletes is then history. A finding that rests on that will stay, and so is not about the change. */
function asCommitted({ snapshot, base, changes }: Repository): Snapshot {
  const { history } = snapshot
  const commit = base?.snapshot.history?.commit
  const deleted = [...changes.keys()].filter((path) => changes.get(path) === 'deleted')
  if (!history || commit === undefined || deleted.length === 0) return snapshot
  const later: History = {
    commit: history.commit,
    deletions: once(
      () => new Map([...deleted.map((path) => [path, commit] as const), ...history.deletions()]),
    ),
    textAt: (at, path) => history.textAt(at, path),
  }
  return { ...snapshot, history: later }
}

const runsOn = memoize((repo: Repository) => ({
  withBase: neighboursIn(repo),
  withoutBase: neighboursIn(repo.withoutBase(asCommitted(repo))),
}))

const subjectOf = ({ subject, message }: Finding): string => toList(subject ?? message).join('\0')

export function needsBase(finding: Finding, repo: Repository): boolean {
  if (!repo.base) return false
  const { withBase, withoutBase } = runsOn(repo)
  const found = withoutBase(finding)
  if (found.some((other) => subjectOf(other) === subjectOf(finding))) return false
  // The base may only have improved the wording, as by saying where a file has gone.
  return found.length < withBase(finding).length
}
