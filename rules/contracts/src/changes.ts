// What a change does to contracts.
import {
  AS_JSON,
  compareText,
  isRecord,
  mapSubschemas,
  memoize,
  remember,
  resolveRef,
  toPlain,
  type JsonSchema,
  type Repository,
} from '@agency-lint/engine/rules'
import { contractNamed, contractsOf, type Contract } from './contracts.ts'
import { schemaAt } from './schemas.ts'

const ANNOTATIONS = ['title', 'description', 'examples', '$comment']

/** A contract that the base has too. */
export interface Revised {
  /** Of its schema. */
  path: string
  id: string
  base: Repository
  before: Contract
  after: Contract
  hasNewShape: boolean
  isNewlyRetired: boolean
}

export const revisedContracts = memoize((repo: Repository): Revised[] => {
  const { base, parents, changes } = repo
  if (!base || changes.size === 0) return []
  return contractsOf(repo).flatMap((after) => {
    const { id, schema: path } = after
    const before = contractNamed(base, id)
    if (id === undefined || path === undefined || !before || contractNamed(repo, id) !== after) return []
    const shape = shapeOf(repo, after)
    // During a merge, what either parent has already is no change.
    const inEveryParent = (differs: (old: Contract, parent: Repository) => boolean): boolean =>
      parents.every((parent) => {
        const old = contractNamed(parent, id)
        return !old || differs(old, parent)
      })
    const hasNewShape =
      shape !== undefined && inEveryParent((old, parent) => (shapeOf(parent, old) ?? shape) !== shape)
    const isNewlyRetired = after.isRetired === true && inEveryParent(({ isRetired }) => isRetired === false)
    return { path, id, base, before, after, hasNewShape, isNewlyRetired }
  })
})

/** A text that two fixtures share if they parse to the same value; `undefined` if there is no JSON at `path`. */
export function contentOf(repo: Repository, path: string): string | undefined {
  const root = repo.document(path)?.read(AS_JSON).root
  return root && JSON.stringify(sorted(toPlain(root)))
}

/** The same for two schemas. References are numbered, so it matters neither where files lie nor what else they define. */
function shapeOf(repo: Repository, { schema: path }: Contract): string | undefined {
  const whole = path === undefined ? undefined : schemaAt(repo, path).schema
  if (path === undefined || !whole) return undefined
  const numbers = new Map<unknown, number>([[whole.root, 0]])
  const bare = (schema: JsonSchema): JsonSchema => {
    const kept = Object.entries(schema).filter(([key]) => key !== '$id' && !ANNOTATIONS.includes(key))
    const target = resolveRef(schema.$ref, whole)
    const $ref = target && remember(numbers, target.value, () => numbers.size)
    return { ...mapSubschemas(Object.fromEntries(kept), bare), $ref }
  }
  const parts: unknown[] = [repo.document(path)?.fields.text('$id')]
  for (const part of numbers.keys()) parts.push(isRecord(part) ? bare(sorted(part) as JsonSchema) : part)
  return JSON.stringify(parts)
}

function sorted(value: unknown): unknown {
  if (!isRecord(value)) return Array.isArray(value) ? value.map(sorted) : value
  const keys = Object.keys(value).sort(compareText)
  return Object.fromEntries(keys.map((key) => [key, sorted(value[key])]))
}
