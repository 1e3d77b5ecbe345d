// `edit`: operations on the keys of one document.
import { isDeepStrictEqual } from 'node:util'
import {
  appendItem,
  asScalar,
  canEdit,
  findFences,
  insert,
  removeFields,
  removeItems,
  setValue,
  UserError,
  valueAt,
  whyLocked,
  type Document,
  type KeyOperation,
  type Plan,
  type Repository,
  type Splice,
  type Value,
} from '@agency-lint/engine'
import { edgeRuleOf, labelsIn, ownEntries } from './kinds.ts'
import { withLabel } from './labels.ts'
import { edited } from './loose.ts'
import { addParents, stepsOf, within } from './nested.ts'

/** Applies the operations in order. Each is judged by the document as it was before the first. */
export function planKeys(repo: Repository, document: Document, operations: readonly KeyOperation[]): Plan {
  const { path } = document
  if (document.problem) throw new UserError(`${path} ${document.problem.message}`, 3)
  const isLabelled = labelsIn(repo, document) !== undefined
  let now = ownEntries(repo, document).length > 0 && !isLabelled ? withFrontmatter(document, repo) : document
  if (!isLabelled && !canEdit(now)) {
    const cause =
      document.data.problem?.message ??
      'only frontmatter, and YAML or JSON with keys at the top, can be edited'
    throw new UserError(`${path}: ${cause}`, 3)
  }
  for (const operation of operations) {
    const [key = ''] = isLabelled ? [operation.key] : stepsOf(document.fields, operation.key)
    const refusal = whyLocked(repo, path, { ...operation, key })
    if (refusal) throw new UserError(refusal, 5)
  }

  const start = now
  for (const operation of operations)
    now = isLabelled
      ? withLabel(now, operation, edgeRuleOf(repo, document, operation.key)?.split, repo)
      : withKey(now, operation, repo)
  return { files: new Map(now === start ? [] : [[path, now.spliced([])]]) }
}

/** One that has none at all gets an empty block. */
export const withFrontmatter = (document: Document, repo: Repository): Document =>
  document.data.problem?.reason === 'absent' && !findFences(document.text.trimStart())
    ? edited(document, [insert(0, '---\n---\n\n')], repo)
    : document

export function withKey(document: Document, operation: KeyOperation, repo: Repository): Document {
  const { path, fields } = document
  const steps = stepsOf(fields, operation.key)
  const depth = steps.findLastIndex(
    (_, index) => valueAt(fields.root, steps.slice(0, index))?.type === 'mapping',
  )
  const isReached = depth === steps.length - 1
  if (!isReached && (operation.type === 'unset' || operation.type === 'remove')) return document
  const blocking = isReached ? undefined : valueAt(fields.root, steps.slice(0, depth + 1))
  if (blocking && !isNull(blocking))
    throw new UserError(
      `${path}: ${steps.slice(0, depth + 1).join('.')} holds ${ADVICE[blocking.type][0]}, which has no keys; --unset it first`,
      4,
    )

  const before = isReached
    ? document
    : edited(document, addParents(within(document, steps.slice(0, depth)), steps.slice(depth)), repo)
  const after = edited(before, splicesFor(before, steps, operation), repo)
  if (
    after !== document &&
    (after.data.problem || !isDeepStrictEqual(valuesOf(after, steps), expected(document, steps, operation)))
  ) {
    throw new UserError(
      `${path}: ${operation.key} is written in a way that cannot be changed on its own, such as with a YAML alias; edit it by hand`,
      4,
    )
  }
  return after
}

function splicesFor(document: Document, steps: readonly string[], operation: KeyOperation): Splice[] {
  const { type, value } = operation
  const [target, key] = [within(document, steps.slice(0, -1)), steps.at(-1) ?? '']
  const { fields } = target
  if (type === 'unset')
    return removeFields(
      target,
      fields.all.filter((field) => field.key === key),
    )
  const field = fields.get(key)
  const current = field?.value
  if (current && current.type !== (type === 'set' ? 'scalar' : 'list') && !isNull(current)) {
    const [found, flags] = ADVICE[current.type]
    throw new UserError(`${document.path}: ${operation.key} holds ${found}; use ${flags}`, 4)
  }
  if (type === 'set') return setValue(target, key, value)
  if (type === 'append') return appendItem(target, key, value)
  if (!field || current?.type !== 'list') return []
  return removeItems(
    target,
    field,
    current.items.filter((item) => asScalar(item)?.text === value),
  )
}

const ADVICE = {
  scalar: ['a single value', '--set, or --unset it first'],
  list: ['a list', '--append-list or --remove-from-list, or --unset it first'],
  mapping: ['a mapping', '--unset first'],
} as const

const isNull = (value: Value): boolean => value.type === 'scalar' && value.typed === null

/** A mapping without keys reads as no value, since YAML writes it so. An item `- a: b` is text, unless `steps` lead into it. */
function read(value: Value, steps: readonly string[]): unknown {
  if (value.type === 'scalar') return value.text
  if (value.type === 'list')
    return value.items.map(
      (item) => (steps.length > 1 ? undefined : asScalar(item)?.text) ?? read(item, steps.slice(1)),
    )
  return value.fields.length === 0
    ? ''
    : new Map(value.fields.map((field) => [field.key, read(field.value, steps.slice(1))]))
}

const valuesOf = ({ fields }: Document, steps: readonly string[]): unknown =>
  fields.root && read(fields.root, steps)

/** What the document must read as afterwards. With an alias, one splice can change two keys. */
function expected(document: Document, steps: readonly string[], { type, value }: KeyOperation): unknown {
  const apply = (current: unknown, [step, ...rest]: readonly string[]): unknown => {
    const items: unknown[] = Array.isArray(current) ? current : []
    if (step === undefined)
      return type === 'set'
        ? value
        : type === 'append'
          ? [...items, value]
          : items.filter((item) => item !== value)
    if (Array.isArray(current)) return items.with(Number(step), apply(items[Number(step)], rest))
    const values = new Map(current instanceof Map ? (current as Map<string, unknown>) : [])
    if (type === 'unset' && rest.length === 0) values.delete(step)
    else values.set(step, apply(values.get(step), rest))
    return values.size === 0 ? '' : values
  }
  return apply(valuesOf(document, steps), steps)
}
