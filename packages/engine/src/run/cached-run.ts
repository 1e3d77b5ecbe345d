// A run is a function of its snapshots, its policy, the date and the agent. While none of them changes, it need not be made again.
import { createHash } from 'node:crypto'
import type { Snapshot } from '../files/snapshot.ts'
import type { Repository } from '../model/repository.ts'
import { fingerprintOf } from '../schema/schema.ts'
import { memoize } from '../util/memo.ts'

const digest = (text: string): string => createHash('sha1').update(text).digest('hex')

const contentOf = memoize(({ files }: Snapshot) => {
  const parts: string[] = []
  files.forEach((info, path) => parts.push(path, info.mode, info.stamp ?? info.id))
  return digest(parts.join('\0'))
})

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
  if (!reader.cache || policy.signature === undefined) return compute()
  const schemas = kinds.map(({ schema }) => schema && fingerprintOf(schema))
  const contents = revisions.map(({ snapshot }) => contentOf(snapshot))
  const inputs = digest(JSON.stringify([policy.signature, schemas, today, repo.agent, contents, given]))
  const key = `run.${name}`

  const held = reader.cache.get(key) as { inputs: string; result: Result } | undefined
  if (held?.inputs === inputs) return held.result
  const result = compute()
  if (reader.isTrusted) reader.cache.set(key, { inputs, result })
  return result
}
