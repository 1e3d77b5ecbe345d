import { namesIn, type Edge } from '../model/graph.ts'
import { labelOf, type Kind } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import { memoize, remember } from '../util/memo.ts'
import { nearest, quote } from '../util/wording.ts'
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
      const { entry, key, name, value } = edge
      const wanted = repo.kind(edge.rule.to)
      if (!wanted || mayNameUnreadable(edge, wanted, repo)) continue
      const actual = pathNamed(name, wanted, repo)
      const likely = index < MOST_GUESSES ? likelyName(edge, repo) : undefined
      const advice = likely
        ? `did you mean ${quote(likely)}?`
        : `correct the name, or add the ${labelOf(wanted)}`
      yield {
        fault: actual ? 'wrong-kind' : 'dangling',
        path: entry.path,
        entry,
        key,
        message: `${key} names ${quote(name)}, but there is no such ${labelOf(wanted)}${actual ? `, only ${actual}` : ''}; ${advice}`,
        at: value,
        subject: `${key} ${name}`,
      }
    }
  },
}

/** Whether the edge must resolve by now, and does not. */
export const dangles = ({ targets, rule, entry }: Edge): boolean =>
  targets.length === 0 && (!rule.resolvesWhen || entry.meets(rule.resolvesWhen))

/** Every number is close to the next, so none is guessed at. */
function likelyName({ name, rule, entry }: Edge, { graph }: Repository): string | undefined {
  if (/\d$/.test(name)) return undefined
  return nearest(
    name,
    graph.nodesInScope(rule.to, entry).flatMap(({ names }) => names),
  )
}

/** By kind, the scopes that hold an entry whose id cannot be read. */
const scopesInDoubt = memoize<Repository, Map<string, Set<string>>>(() => new Map())

/** A folder is known by its path, but an entry whose id cannot be read might be the one that is meant. */
function mayNameUnreadable({ entry }: Edge, { name, id, folders, scope }: Kind, repo: Repository): boolean {
  if (folders || id === undefined) return false
  const scopes = remember(scopesInDoubt(repo), name, () => {
    const nameless = repo.entries(name).filter((other) => other.id === undefined && !other.knows(id))
    return new Set(nameless.map((other) => other.scope))
  })
  return scope && entry.kind.scope ? scopes.has(entry.scope) : scopes.size > 0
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
