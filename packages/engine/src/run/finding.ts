import type { Fix, Problem, Tier } from '../checks/check.ts'
import { tierAt, type ConfiguredCheck } from '../config/rules.ts'
import { whyLocked } from '../model/locks.ts'
import type { Repository } from '../model/repository.ts'
import { withoutSecrets } from '../text/secrets.ts'
import { bareSpan, type Span } from '../text/span.ts'
import { compareText, toList } from '../util/collections.ts'
import { concealedIn } from './concealed.ts'

export type Level = 'ERROR' | 'WARN' | 'INFO'

/** A problem once the runner has filled in its defaults: what is excused, compared with the base, and printed. */
export interface Finding extends Pick<Problem, 'subject' | 'about' | 'isOld'> {
  path: string
  at: Span | undefined
  tier: Tier | 'info'
  /** That of a new finding, until `lint` has compared it with the base. */
  level: Level
  code: string
  /** The check's name. */
  name: string
  message: string
  fixes: readonly Fix[]
  /** Of what was being judged, which is not always what is at fault. */
  subjectPath: string
  isWaivable: boolean
  /** Its file may have a comment that excuses it. A recalled finding thus needs nothing more of that file. */
  mayHaveComment: boolean
  /** The file holds a secret, so no format may quote it. */
  concealed: boolean
}

const LEVELS: Readonly<Record<Tier | 'info', Level>> = {
  off: 'WARN',
  info: 'INFO',
  advisory: 'WARN',
  ratchet: 'ERROR',
  strict: 'ERROR',
}

/** The one place where a finding gets its tier. What the user chose for its file wins over what comes with the problem. */
function tierOf(problem: Problem, rule: ConfiguredCheck, path: string): Tier | 'info' {
  const { tier, isChosen } = tierAt(rule, path, problem.declaredTier)
  if (tier === 'off' || tier === 'info') return tier
  return problem.neverBlocks ? 'advisory' : isChosen ? tier : (problem.tier ?? tier)
}

/** None if its file is ignored, has the check off, or is unreadable and reported as that. */
export function toFinding(
  problem: Problem,
  rule: ConfiguredCheck,
  subjectPath: string,
  repo: Repository,
): Finding[] {
  const { check } = rule
  const { path = subjectPath, code = check.code, at, about, isOld } = problem
  const isSkipped = problem.despiteUnreadable ? repo.isUnavailable(path) : repo.isUnreadable(path)
  const tier = tierOf(problem, rule, path)
  if (isSkipped || tier === 'off' || repo.policy.ignores(path)) return []

  const secrets = concealedIn(repo)
  const message = secrets.paths.size > 0 ? withoutSecrets(problem.message, secrets.values) : problem.message
  return [
    {
      path,
      at: at && bareSpan(at),
      tier,
      level: LEVELS[tier],
      code,
      name: check.name,
      message,
      fixes: toList(problem.fix).filter(
        ({ key, repairsLink }) => repairsLink === true || !whyLocked(repo, path, { type: 'fix', key }),
      ),
      subject: problem.subject ?? (message === problem.message ? undefined : problem.message),
      subjectPath,
      about,
      isOld,
      isWaivable: !check.unwaivable,
      mayHaveComment: repo.document(path)?.mayDirect ?? false,
      concealed: secrets.paths.has(path),
    },
  ]
}

export const compareFindings = (a: Finding, b: Finding): number =>
  compareText(a.path, b.path) ||
  (a.at?.line ?? 0) - (b.at?.line ?? 0) ||
  (a.at?.column ?? 0) - (b.at?.column ?? 0) ||
  compareText(a.code, b.code)
