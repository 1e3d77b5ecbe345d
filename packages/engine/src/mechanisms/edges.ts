import { namesIn, type Edge } from '../model/graph.ts'
import { labelOf, type Kind } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import { nearest, quote } from '../util/wording.ts'
import type { Mechanism } from './mechanism.ts'

/** Every edge names a node of the kind that its key asks for. */
export const edges: Mechanism = {
  faults: ['dangling', 'wrong-kind'],
  appliesTo: (kind) => kind.edges !== undefined,
  *find(kind, repo) {
    for (const edge of repo.entries(kind.name).flatMap((entry) => repo.graph.edgesIn(entry))) {
      const { entry, key, name, value } = edge
      const wanted = repo.kind(edge.rule.to)
      if (!wanted || !dangles(edge) || mayNameUnreadable(edge, wanted, repo)) continue
      const actual = kindNamed(name, wanted, repo)
      const likely = nearest(
        name,
        repo.graph.nodesInScope(wanted.name, entry).flatMap(({ names }) => names),
      )
      const found = actual
        ? `which is the name of ${article(labelOf(actual))}, but of no`
        : 'but there is no such'
      const advice =
        likely && !/\d$/.test(name)
          ? `did you mean ${quote(likely)}?`
          : `correct the name, or add the ${labelOf(wanted)}`
      const message = `${key} names ${quote(name)}, ${found} ${labelOf(wanted)}; ${advice}`
      yield {
        fault: actual ? 'wrong-kind' : 'dangling',
        path: entry.path,
        entry,
        key,
        message,
        at: value,
        subject: `${key} ${name}`,
      }
    }
  },
}

/** Whether the edge must resolve by now, and does not. */
export const dangles = ({ targets, rule, entry }: Edge): boolean =>
  targets.length === 0 && (!rule.resolvesWhen || entry.meets(rule.resolvesWhen))

/** A folder is known by its path, but an entry whose id cannot be read might be the one that is meant. */
function mayNameUnreadable({ entry }: Edge, wanted: Kind, repo: Repository): boolean {
  const { id, folders, scope } = wanted
  if (folders || id === undefined) return false
  const candidates = repo
    .entries(wanted.name)
    .filter((other) => !scope || !entry.kind.scope || other.scope === entry.scope)
  return candidates.some((other) => other.id === undefined && !other.knows(id))
}

function kindNamed(name: string, { confusedWith = [] }: Kind, repo: Repository): Kind | undefined {
  const kinds = confusedWith.flatMap((other) => repo.kind(other) ?? [])
  const hasNode = (kind: Kind): boolean => repo.graph.resolve(kind.name, name).length > 0
  return kinds.find(hasNode) ?? kinds.find((kind) => namesIn(kind, repo.entries(kind.name)).includes(name))
}

const article = (noun: string): string => `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`
