// Gathers a user's schema and the files that it refers to. Nothing outside the repository is ever fetched.
import { toPlain } from '../data/value.ts'
import { UserError } from '../errors.ts'
import type { FileTree } from '../files/file-tree.ts'
import { percentDecode } from '../markdown/destinations.ts'
import { isRecord } from '../util/collections.ts'
import { remember } from '../util/memo.ts'
import { dirname, joinPath, selfAndAncestors } from '../util/paths.ts'
import { quote } from '../util/wording.ts'
import type { JsonSchema, Schema } from './schema.ts'
import { addressOf, jsonPointer, SCHEMAS_BY_NAME } from './subschemas.ts'

/** A `$ref` inside one of these is a user's data. */
const DATA_KEYWORDS = ['const', 'enum', 'default', 'examples']

/** One file, of which `content` is a copy that may be changed. */
interface Part {
  path: string
  content: Record<string, unknown>
  /** The URI of its root. */
  base: string
  /** The fragments at which its `$id`s and anchors stand, by their URI. */
  named: Map<string, string>
  /** Each schema that has a `$ref`, with the URI that this starts from. */
  refs: { holder: Record<string, unknown>; ref: string; base: string }[]
}

/**
 * The schema in the file at `path`; or `inline`, whose references start from that file. Throws a `UserError`.
 * Each file gets its path as `$id`, and each `$ref` becomes such an id and a JSON pointer.
 */
export function loadSchema(tree: FileTree, path: string, inline?: JsonSchema): Schema {
  const parts = new Map([[path, survey(path, structuredClone(inline) ?? readSchemaFile(tree, path))]])
  const partAt = (file: string): Part => remember(parts, file, () => survey(file, readSchemaFile(tree, file)))

  for (const part of parts.values()) {
    for (const { holder, ref, base } of part.refs) {
      const [address = '', fragment = ''] = ref.split('#')
      const uri = absolute(address, base)
      const isInside = part.named.has(uri)
      const file = isInside ? part.path : fileFor(tree, part.path, address, uri)
      if (file === undefined)
        throw new UserError(`${part.path} has a $ref to ${quote(ref)}, which is no file of this repository`)
      const target = partAt(file)
      const resource = isInside ? uri : target.base
      const anchor = target.named.get(`${resource}#${fragment}`)
      holder.$ref = `${addressOf(file)}#${anchor ?? (target.named.get(resource) ?? '') + fragment}`
    }
  }
  const [root = {}, ...referred] = [...parts.values()].map((part) => ({
    ...part.content,
    $id: addressOf(part.path),
  }))
  return { root, referred }
}

const absolute = (address: string, base: string): string =>
  address === '' ? base : URL.canParse(address, base) ? new URL(address, base).href : address

/** Notes a file's names and references, and takes the names out, since pointers will stand for them. */
function survey(path: string, content: Record<string, unknown>): Part {
  const part: Part = { path, content, base: addressOf(path), named: new Map(), refs: [] }
  // Definitions may stand under any keyword, such as OpenAPI's `components`.
  const visit = (value: unknown, steps: string[], outer: string, holdsNames = false): void => {
    if (!(value instanceof Object)) return
    const isSchema = isRecord(value) && !holdsNames
    const base = isSchema ? note(part, value, steps, outer) : outer
    for (const [key, inner] of Object.entries(value)) {
      if (!isSchema || !DATA_KEYWORDS.includes(key))
        visit(inner, [...steps, key], base, isSchema && SCHEMAS_BY_NAME.includes(key))
    }
  }
  visit(content, [], part.base)
  return part
}

/** Returns the URI that references in and below `schema` start from. */
function note(part: Part, schema: Record<string, unknown>, steps: string[], outer: string): string {
  const { $id, $anchor, $dynamicAnchor, $ref } = schema
  const [address = '', oldStyleAnchor] = typeof $id === 'string' ? $id.split('#') : []
  const base = absolute(address, outer)
  const fragment = jsonPointer(steps).split('/').map(encodeURIComponent).join('/').replaceAll('%24', '$')
  if (steps.length === 0) part.base = base
  if (steps.length === 0 || address !== '') part.named.set(base, fragment)
  for (const anchor of [$anchor, $dynamicAnchor, oldStyleAnchor])
    if (anchor && typeof anchor === 'string') part.named.set(`${base}#${anchor}`, fragment)
  if (typeof $ref === 'string') part.refs.push({ holder: schema, ref: $ref, base })
  delete schema.$id
  delete schema.$anchor
  // It would make ajv answer with a promise.
  delete schema.$async
  return base
}

/** By path, else the nearest file that has `uri` as its `$id`. */
function fileFor(tree: FileTree, from: string, address: string, uri: string): string | undefined {
  const path = joinPath(address.startsWith('/') ? '.' : dirname(from), percentDecode(address))
  if (tree.hasFile(path)) return path
  if (uri.startsWith('file:')) return undefined
  const declaresIt = (file: string): boolean =>
    file.endsWith('.json') && tree.document(file)?.fields.text('$id')?.replace(/#$/, '') === uri
  for (const folder of [...selfAndAncestors(dirname(from)), '.']) {
    const file = tree.filesUnder(folder).find(declaresIt)
    if (file !== undefined) return file
  }
  return undefined
}

function readSchemaFile(tree: FileTree, path: string): Record<string, unknown> {
  const document = tree.document(path)
  if (!document) throw new UserError(`the schema ${path} does not exist`)
  if (document.problem) throw new UserError(`the schema ${path} ${document.problem.message}`)
  const { root, problem } = document.data
  if (problem)
    throw new UserError(
      `the schema ${path} cannot be read: ${problem.message} (line ${problem.at?.line ?? 1})`,
    )
  const schema = toPlain(root)
  if (!isRecord(schema)) throw new UserError(`the schema ${path} is not an object`)
  return schema
}
