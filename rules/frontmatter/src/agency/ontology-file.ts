// The file in which a repository may replace the built-in keys, vocabularies and headings.
import { valueAt, type Document, type FileTree } from '@agency-lint/engine/rules'

export const ONTOLOGY_FILE = 'maintenance/schemas/header-ontology.json'

/** The texts of the list at `pointer`, if there is a list. */
export function listIn(file: Document | undefined, pointer: readonly string[]): string[] | undefined {
  const value = valueAt(file?.data.root, pointer)
  return value?.type === 'list'
    ? value.items.flatMap((item) => (item.type === 'scalar' && item.text) || [])
    : undefined
}

export const CORE_KEYS = ['type', 'status', 'slug', 'summary', 'created', 'updated']

/** The built-in ones, and those that the file names in their place. */
export const coreKeysOf = (tree: FileTree): string[] => [
  ...CORE_KEYS,
  ...(listIn(tree.document(ONTOLOGY_FILE), ['l1_required']) ?? []),
]
