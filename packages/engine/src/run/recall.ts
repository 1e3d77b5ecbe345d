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

export interface Question {
  /** Only the latest answer under each name is kept. */
  name: string
  revisions: readonly Repository[]
  /** Whatever else the answer depends on. */
  given?: unknown
}

/** The answer of an earlier run to the same question, or else of `compute`. An earlier one has been through JSON. */
export function recall<Answer>(
  repo: Repository,
  { name, revisions, given }: Question,
  compute: () => Answer,
): Answer {
  const { reader, policy, kinds, today } = repo
  if (!reader.cache || policy.signature === undefined) return compute()
  const schemas = kinds.map(({ schema }) => schema && fingerprintOf(schema))
  const contents = revisions.map(({ snapshot }) => contentOf(snapshot))
  const asked = digest(JSON.stringify([policy.signature, schemas, today, repo.agent, contents, given]))
  const key = `run.${name}`

  const held = reader.cache.get(key) as { asked: string; answer: Answer } | undefined
  if (held?.asked === asked) return held.answer
  const answer = compute()
  if (reader.isTrusted) reader.cache.set(key, { asked, answer })
  return answer
}
