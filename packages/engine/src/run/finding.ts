import type { Fix, Reported, Tier } from '../checks/check.ts'
import type { Rule } from '../config/rules.ts'
import { labelOf } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import { withoutSecrets } from '../text/secrets.ts'
import type { Span } from '../text/span.ts'
import { compareText, toList } from '../util/collections.ts'
import { concealedIn } from './concealed.ts'

export type Level = 'ERROR' | 'WARN' | 'INFO'

/** What a reporter prints. */
export interface Finding {
  path: string
  at: Span | undefined
  level: Level
  code: string
  /** The check's name. */
  name: string
  message: string
  fixes: readonly Fix[]
  /** The file holds a secret, so no format may quote it. */
  concealed: boolean
}

export function tierOf({ tier, neverBlocks }: Reported, rule: Rule): Tier | 'info' {
  if (rule.tier === 'info') return 'info'
  return neverBlocks ? 'advisory' : rule.isChosen ? rule.tier : (tier ?? rule.tier)
}

export const levelOf = (tier: Tier | 'info', isOld: boolean): Level =>
  tier === 'info' ? 'INFO' : tier === 'strict' || (tier === 'ratchet' && !isOld) ? 'ERROR' : 'WARN'

export function toFinding(reported: Reported, repo: Repository): Omit<Finding, 'level'> {
  const { path, at, code, check, message } = reported
  const secrets = concealedIn(repo)
  return {
    path,
    at: at && { start: at.start, end: at.end, line: at.line, column: at.column },
    code,
    name: check.name,
    message: secrets.paths.size > 0 ? withoutSecrets(message, secrets.values) : message,
    fixes: toList(reported.fix).filter((fix) => mayFix(repo, path, fix)),
    concealed: secrets.paths.has(path),
  }
}

const mayFix = (repo: Repository, path: string, { key }: Fix): boolean =>
  !whyFrozen(repo, path, key) &&
  !repo.entriesIn(path).some(({ isFrozen, kind }) => isFrozen && kind.lifecycle?.frozen?.neverFixed)

/** Why `key`, or without one the body, of a file may not change. It follows the file's path in a message. */
export function whyFrozen(repo: Repository, path: string, key?: string): string | undefined {
  const frozen = repo
    .entriesIn(path)
    .find(
      ({ span, isFrozen, kind }) => !span && isFrozen && !kind.lifecycle?.frozen?.except.includes(key ?? ''),
    )
  if (frozen)
    return `is ${frozen.state ?? ''}, and so frozen; write a successor ${labelOf(frozen.kind)} instead`
  const presets = key === undefined ? [...repo.policy.presets.values()] : []
  return presets.map((preset) => preset.sealed?.(path, repo)).find(Boolean)
}

export const compareFindings = (a: Finding, b: Finding): number =>
  compareText(a.path, b.path) ||
  (a.at?.line ?? 0) - (b.at?.line ?? 0) ||
  (a.at?.column ?? 0) - (b.at?.column ?? 0) ||
  compareText(a.code, b.code)
