// Gathers a user's schema and the files that it refers to. Nothing outside the repository is ever fetched.
import { toPlain } from '../data/value.ts'
import { UserError } from '../errors.ts'
import type { FileTree } from '../files/file-tree.ts'
import { percentDecode } from '../markdown/destinations.ts'
import { isRecord } from '../util/collections.ts'
import { dirname, joinPath } from '../util/paths.ts'
import { quote } from '../util/wording.ts'
import type { JsonSchema, Schema } from './schema.ts'

const idOf = (path: string): string => `file:///${encodeURI(path)}`

/** The file of the repository that a `$ref`, or the `$id` given by `loadSchema`, names. */
export const pathOfRef = (ref: string): string => percentDecode(ref.replace(/^file:\/\/\/|#.*/g, ''))

/**
 * The schema in the file at `path`; or `inline`, whose references start from that file.
 * Each part gets its path as `$id`, and each `$ref` to another file is made absolute. Throws a `UserError`.
 */
export function loadSchema(tree: FileTree, path: string, inline?: JsonSchema): Schema {
  const parts = new Map<string, JsonSchema>()

  const add = (file: string, content: JsonSchema): void => {
    parts.set(file, {})
    const rewrite = (value: unknown, key?: string): unknown => {
      if (key === '$ref' && typeof value === 'string') return follow(value, file)
      if (Array.isArray(value)) return value.map((item) => rewrite(item))
      if (!isRecord(value)) return value
      return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, rewrite(inner, name)]))
    }
    parts.set(file, { ...(rewrite(content) as JsonSchema), $id: idOf(file) })
  }

  const follow = (ref: string, from: string): string => {
    const [address = '', fragment = ''] = ref.split('#')
    if (address === '') return ref
    const file = fileFor(tree, from, address)
    if (file === undefined)
      throw new UserError(`${from} has a $ref to ${quote(ref)}, which is no file of this repository`)
    if (!parts.has(file)) add(file, readSchemaFile(tree, file))
    return `${idOf(file)}#${fragment}`
  }

  add(path, inline ?? readSchemaFile(tree, path))
  const [root = {}, ...referred] = parts.values()
  return { root, referred }
}

/** By path, else by the `$id` of a file in or below the referring one's folder. */
function fileFor(tree: FileTree, from: string, address: string): string | undefined {
  const path = joinPath(address.startsWith('/') ? '.' : dirname(from), percentDecode(address))
  if (tree.hasFile(path)) return path
  const declaresIt = (file: string): boolean =>
    file.endsWith('.json') && tree.document(file)?.fields.text('$id') === address
  return address.includes(':') ? tree.filesUnder(dirname(from)).find(declaresIt) : undefined
}

function readSchemaFile(tree: FileTree, path: string): JsonSchema {
  const document = tree.document(path)
  if (!document) throw new UserError(`the schema ${path} does not exist`)
  const { root, problem } = document.data
  if (problem)
    throw new UserError(
      `the schema ${path} cannot be read: ${problem.message} (line ${problem.at?.line ?? 1})`,
    )
  const schema = toPlain(root)
  if (!isRecord(schema)) throw new UserError(`the schema ${path} is not an object`)
  return schema
}
