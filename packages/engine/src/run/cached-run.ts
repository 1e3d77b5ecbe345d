// A run is a function of its snapshots, what git says of them, its policy, the date and the agent.
// While none of them changes, it need not be made again.
import { createHash } from 'node:crypto'
import type { Snapshot } from '../files/snapshot.ts'
import type { Repository } from '../model/repository.ts'
import { fingerprintOf } from '../schema/schema.ts'
import { memoize } from '../util/memo.ts'

const digest = (text: string): string => createHash('sha1').update(text).digest('hex')

const contentOf = memoize(({ files, history, around }: Snapshot): string => {
  const parts = [history?.commit ?? '', around ? around.home + contentOf(around.snapshot) : '']
  files.forEach((info, path) => parts.push(path, info.mode, info.stamp ?? info.id))
  return digest(parts.join('\0'))
})

interface Held<Result> {
  inputs: string
  /** The paths that the run asked git's ignore rules about, and those that they ignored. */
  asked: readonly string[]
  ignored: readonly string[]
  result: Result
}

export interface CacheKey {
  /** Only the latest result under each name is kept. */
  name: string
  revisions: readonly Repository[]
  /** Whatever else the result depends on. */
  given?: unknown
}

/** The result of an earlier run with the same key, or else of `compute`. An earlier one has been through JSON. */
export function cachedRun<Result>(
  repo: Repository,
  { name, revisions, given }: CacheKey,
  compute: () => Result,
): Result {
  const { reader, policy, kinds, today } = repo
  if (!reader.runs || policy.signature === undefined) return compute()
  const schemas = kinds.map(({ schema }) => schema && fingerprintOf(schema))
  const contents = revisions.map(({ snapshot }) => contentOf(snapshot))
  const inputs = digest(JSON.stringify([policy.signature, schemas, today, repo.agent, contents, given]))
  const key = `run.${name}`

  const { ignoreRules } = repo.snapshot
  const ignoredAmong = (paths: readonly string[]): string[] => ignoreRules?.among(paths) ?? []

  const held = reader.runs.get(key) as Held<Result> | undefined
  if (held?.inputs === inputs && ignoredAmong(held.asked).join() === held.ignored.join()) return held.result
  const result = compute()
  const asked = ignoreRules?.asked ?? []
  if (reader.isTrusted && revisions.every(({ snapshot }) => snapshot.history?.isComplete ?? true))
    reader.runs.set(key, { inputs, asked, ignored: ignoredAmong(asked), result })
  return result
}
