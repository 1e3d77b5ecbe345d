import type { Entry } from '../model/entry.ts'
import { namesIn, type Edge } from '../model/graph.ts'
import type { EdgeRule, Kind } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import { toList } from '../util/collections.ts'
import { memoize, remember } from '../util/memo.ts'
import { listOf, nearest, quote } from '../util/wording.ts'
import type { Mechanism } from './mechanism.ts'

/** Each guess compares with every name, and so many faults are no slips of the pen. */
const MOST_GUESSES = 50

/** Every edge names a node of the kind that its key asks for. */
export const edges: Mechanism = {
  faults: ['dangling', 'wrong-kind'],
  appliesTo: (kind) => kind.edges !== undefined,
  *find(kind, repo) {
    const dangling = repo.entries(kind.name).flatMap((entry) => repo.graph.edgesIn(entry).filter(dangles))
    for (const [index, edge] of dangling.entries()) {
      const { entry, key, name, value, rule, isMalformed } = edge
      const [wanted] = toList(rule.to).flatMap((other) => repo.kind(other) ?? [])
      if (!wanted || (!isMalformed && !rule.by && mayNameUnreadable(rule.to, repo, entry))) continue
      const label = labelsOf(rule.to, repo)
      const actual = pathNamed(name, wanted, repo)
      const likely = index < MOST_GUESSES && !rule.by ? likelyName(edge, repo) : undefined
      const advice = likely
        ? `did you mean ${quote(likely)}?`
        : `correct the ${rule.by ?? 'name'}, or add the ${label}`
      yield {
        fault: actual ? 'wrong-kind' : 'dangling',
        path: entry.path,
        entry,
        key,
        message: isMalformed
          ? `${key} holds ${quote(name)}, which names no ${label}; it must match ${rule.match?.source ?? ''}`
          : `${key} names ${quote(name)}, but there is no such ${label}${actual ? `, only ${actual}` : ''}; ${advice}`,
        at: value,
        subject: `${key} ${name}`,
      }
    }
  },
}

/** Whether the edge must resolve by now, and does not. */
export const dangles = ({ targets, rule, entry }: Edge): boolean =>
  targets.length === 0 && (!rule.resolvesWhen || entry.meets(rule.resolvesWhen))

/** `rfc`, or `rfc or adr`. */
export const labelsOf = (to: EdgeRule['to'], repo: Repository): string =>
  listOf(
    toList(to).map((name) => repo.kind(name)?.label ?? name),
    'or',
  )

/** Every number is close to the next, so none is guessed at. */
function likelyName({ name, rule, entry }: Edge, { graph }: Repository): string | undefined {
  if (/\d$/.test(name)) return undefined
  return nearest(
    name,
    toList(rule.to)
      .flatMap((kind) => graph.nodesInScope(kind, entry))
      .flatMap(({ names }) => names),
  )
}

/** By kind, the scopes that hold an entry whose id cannot be read. */
const scopesInDoubt = memoize<Repository, Map<string, Set<string>>>(() => new Map())

/** A folder is known by its path, but an entry whose id cannot be read might be the one that is meant. */
export const mayNameUnreadable = (to: EdgeRule['to'], repo: Repository, from?: Entry): boolean =>
  repo.kinds.some((kind) => toList(to).includes(kind.name) && hasNameless(kind, repo, from))

function hasNameless({ name, id, folders, scope }: Kind, repo: Repository, from?: Entry): boolean {
  if (folders || id === undefined) return false
  const scopes = remember(scopesInDoubt(repo), name, () => {
    const nameless = repo.entries(name).filter((other) => other.id === undefined && !other.knows(id))
    return new Set(nameless.map((other) => other.scope))
  })
  return scope && from?.kind.scope ? scopes.has(from.scope) : scopes.size > 0
}

/** By kind, the path of an entry that has each name. */
const pathsByName = memoize<Repository, Map<string, Map<string, string>>>(() => new Map())

/** What has the name among the kinds that `wanted` is confused with: a node, or a document that stands for none. */
function pathNamed(name: string, { confusedWith = [] }: Kind, repo: Repository): string | undefined {
  const kinds = confusedWith.flatMap((other) => repo.kind(other) ?? [])
  const documentsOf = (kind: Kind): Map<string, string> =>
    remember(pathsByName(repo), kind.name, () => {
      const entries = repo.entries(kind.name)
      return new Map(entries.flatMap((entry) => namesIn(kind, [entry]).map((own) => [own, entry.path])))
    })
  const [node] = kinds.flatMap((kind) => repo.graph.resolve(kind.name, name))
  return node?.path ?? kinds.map((kind) => documentsOf(kind).get(name)).find(Boolean)
}
