// `edit`: operations on the top-level keys of one document.
import { isDeepStrictEqual } from 'node:util'
import {
  appendItem,
  asScalar,
  canEdit,
  removeFields,
  removeItems,
  setValue,
  toPlain,
  UserError,
  whyLocked,
  type Document,
  type KeyOperation,
  type Plan,
  type Repository,
  type Splice,
  type Value,
} from '@agency-lint/engine'
import { looseDocument } from './loose.ts'

/** Applies the operations in order. Each is judged by the document as it was before the first. */
export function planKeys(repo: Repository, document: Document, operations: readonly KeyOperation[]): Plan {
  const { path } = document
  if (document.problem) throw new UserError(`${path} ${document.problem.message}`, 3)
  if (!canEdit(document)) {
    const cause =
      document.data.problem?.message ??
      'only frontmatter, and YAML or JSON with keys at the top, can be edited'
    throw new UserError(`${path}: ${cause}`, 3)
  }
  for (const operation of operations) {
    const refusal = whyLocked(repo, path, operation)
    if (refusal) throw new UserError(refusal, 5)
  }

  const files = new Map<string, Uint8Array>()
  let before = document
  for (const operation of operations) {
    const splices = splicesFor(before, operation)
    if (splices.length === 0) continue
    const bytes = before.spliced(splices)
    const after = looseDocument(path, bytes, repo.reader.parser)
    if (after.data.problem || !isDeepStrictEqual(valuesOf(after), expected(before, operation))) {
      throw new UserError(
        `${path}: ${operation.key} is written in a way that cannot be changed on its own, such as with a YAML alias; edit it by hand`,
        4,
      )
    }
    files.set(path, bytes)
    before = after
  }
  return { files }
}

function splicesFor(document: Document, { type, key, value }: KeyOperation): Splice[] {
  const { path, fields } = document
  if (type === 'unset')
    return removeFields(
      document,
      fields.all.filter((field) => field.key === key),
    )
  const field = fields.get(key)
  const held = field?.value
  if (held && held.type !== (type === 'set' ? 'scalar' : 'list') && !isNull(held)) {
    const [found, flags] = ADVICE[held.type]
    throw new UserError(`${path}: ${key} holds ${found}; use ${flags}`, 4)
  }
  if (type === 'set') return setValue(document, key, value)
  if (type === 'append') return appendItem(document, key, value)
  if (!field || held?.type !== 'list') return []
  return removeItems(
    document,
    field,
    held.items.filter((item) => asScalar(item)?.text === value),
  )
}

const ADVICE = {
  scalar: ['a single value', '--set, or --unset it first'],
  list: ['a list', '--append-list or --remove-from-list, or --unset it first'],
  mapping: ['a mapping', '--unset first'],
} as const

const isNull = (value: Value): boolean => value.type === 'scalar' && value.typed === null

const read = (value: Value): unknown =>
  value.type === 'list'
    ? value.items.map((item) => asScalar(item)?.text ?? read(item))
    : toPlain(value, ({ text }) => text)

const valuesOf = ({ fields }: Document): Map<string, unknown> =>
  new Map(fields.all.map(({ key, value }) => [key, read(value)]))

/** What the document must read as afterwards. With an alias, one splice can change two keys. */
function expected(document: Document, { type, key, value }: KeyOperation): Map<string, unknown> {
  const values = valuesOf(document)
  const held = values.get(key)
  const items: unknown[] = Array.isArray(held) ? held : []
  if (type === 'unset') values.delete(key)
  else if (type === 'set') values.set(key, value)
  else values.set(key, type === 'append' ? [...items, value] : items.filter((item) => item !== value))
  return values
}
