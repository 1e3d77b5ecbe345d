// All that the checks have to say of a repository, before flags decide what of it is shown, and how.
import type { Check, Reported, Tier } from '../checks/check.ts'
import type { Repository } from '../model/repository.ts'
import { once } from '../util/memo.ts'
import { tierOf, toFinding, type Finding } from './finding.ts'
import { recall } from './recall.ts'
import { Runner, type Outcome, type Progress } from './runner.ts'

/** A finding whose level is still open. */
export interface Verdict extends Omit<Finding, 'level'>, Pick<Reported, 'subject' | 'subjectPath' | 'about'> {
  tier: Tier | 'info'
  isWaived: boolean
}

interface Verdicts {
  verdicts: Verdict[]
  /** How many files were judged. */
  files: number
  /** How many documents could not be, since their content is not at hand. */
  unavailable: number
}

/** The two steps of a hook, and the lint that follows an agent's, all judge the same files. Only the first has to. */
export function verdictsOn(
  repo: Repository,
  only?: (check: Check) => boolean,
  progress?: Progress,
): Verdicts {
  const judged = once(() => judge(repo, only, progress))
  if (only) return judged()
  const { verdicts, ...counts } = recall(
    repo,
    { name: 'verdicts', revisions: [repo, ...repo.parents] },
    judged,
  )
  // A stored fix has lost its code, so whoever wants its splices has the run made after all.
  const withFixes = (verdict: Verdict, index: number): Verdict => ({
    ...verdict,
    fixes: verdict.fixes.map((fix, which) => ({
      ...fix,
      splices: () => judged().verdicts[index]?.fixes[which]?.splices() ?? [],
    })),
  })
  return {
    verdicts: verdicts.map((verdict, index) =>
      verdict.fixes.length > 0 ? withFixes(verdict, index) : verdict,
    ),
    ...counts,
  }
}

function judge(
  repo: Repository,
  only: (check: Check) => boolean = () => true,
  progress?: Progress,
): Verdicts {
  const runner = new Runner(repo, progress)
  const rules = repo.policy.rules.filter(({ check, tier }) => tier !== 'off' && only(check))
  const verdicts = rules.flatMap((rule) =>
    runner.run(rule).reported.map((reported) => {
      const { subject = reported.message, subjectPath, about, waivedBy } = reported
      const finding = toFinding(reported, repo)
      return Object.assign(finding, {
        subject: subject === finding.message ? undefined : subject,
        subjectPath,
        about,
        tier: tierOf(reported, rule),
        isWaived: waivedBy.length > 0,
      })
    }),
  )
  const paths = pathsOf(rules.map((rule) => runner.run(rule)))
  const files = [...paths].filter((path) => repo.hasFile(path))
  const unavailable = [...repo.inputs].filter(
    ({ path }) => paths.has(path) && repo.isUnavailable(path),
  ).length
  return { verdicts, files: files.length - unavailable, unavailable }
}

/** How many files and folders each check in force judges. */
export function subjectCounts(repo: Repository): Map<Check, number> {
  const runner = new Runner(repo)
  const rules = repo.policy.rules.filter(({ tier }) => tier !== 'off')
  return new Map(rules.map((rule) => [rule.check, pathsOf([runner.run(rule)]).size]))
}

function pathsOf(outcomes: readonly Outcome[]): Set<string> {
  const paths = new Set<string>()
  // Many checks judge the very same list.
  for (const subjects of new Set(outcomes.map(({ judged }) => judged)))
    for (const { path } of subjects) paths.add(path)
  return paths
}
