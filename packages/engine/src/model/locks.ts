// The one answer to "may this change?".
import type { Document } from '../files/document.ts'
import { basename } from '../util/paths.ts'
import { isClosed } from './graph.ts'
import { labelOf } from './kind.ts'
import type { Repository } from './repository.ts'

export type KeyOperation =
  | { type: 'set' | 'append' | 'remove'; key: string; value: string }
  | { type: 'unset'; key: string; value?: undefined }

/** A change to one key of a file or, without `key`, to its body. */
export type Intent =
  | KeyOperation
  /** By `--fix`, or to keep a name that the file holds pointing at what was renumbered. */
  | { type: 'fix' | 'repoint'; key?: string }
  /** By a command. `after` is the result, once that is known. */
  | { type: 'rewrite'; key?: string; after?: Document }
  /** Words that follow a rename, which nobody has asked for in this file. */
  | { type: 'reword'; key?: undefined }
  | { type: 'move'; key?: undefined }

/** A sentence that says why the file may not be changed so, and what to do instead. */
export function whyLocked(repo: Repository, path: string, intent: Intent): string | undefined {
  const document = repo.document(path)
  // A lint does not load the conventions, and its fixes must be the same wherever they are planned.
  const conventions = intent.type === 'fix' ? [] : repo.policy.conventions
  return (
    conventions.map((one) => document && one.whyLocked?.(document, intent, repo)).find(Boolean) ??
    whyFrozen(repo, path, intent) ??
    whySealed(repo, path, intent)
  )
}

function whyFrozen(repo: Repository, path: string, { type, key = '' }: Intent): string | undefined {
  const frozen = repo.entriesIn(path).find(({ isRow, isFrozen, kind }) => {
    const rule = isFrozen ? kind.lifecycle?.frozen : undefined
    return rule && ((type === 'fix' && rule.neverFixed) || (!isRow && !rule.except.includes(key)))
  })
  return (
    frozen &&
    `${path} is ${frozen.state ?? ''}, and so frozen; write a successor ${labelOf(frozen.kind)} instead`
  )
}

function whySealed({ graph }: Repository, path: string, { type, key }: Intent): string | undefined {
  const node = key === undefined && type !== 'move' ? graph.nodeAround(path) : undefined
  const sealed = node?.kind.lifecycle?.sealed
  if (!sealed || !isClosed(node) || sealed.except.includes(basename(path))) return undefined
  return `${path} lies in the closed ${sealed.label} ${node.path}; ${sealed.advice}`
}
