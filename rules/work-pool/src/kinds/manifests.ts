import {
  basename,
  dirname,
  fromPlain,
  NOWHERE,
  valueAt,
  type Document,
  type Field,
  type ParsedEntry,
  type Repository,
} from '@agency-lint/engine/rules'
import { settings } from '../layout.ts'
import { fieldAt } from './readers.ts'

const ROOT_MANIFEST = 'package.json'
const RUNTIME_KEYS = ['dependencies', 'optionalDependencies', 'peerDependencies']

export function manifestsOf(repo: Repository): Document[] {
  const { manifests } = repo.optionsOf(settings)
  if (manifests) return repo.documents(manifests)
  const root = repo.document(ROOT_MANIFEST)
  // An unreadable root stands for the packages that it hides, so that it is reported and they are not missed.
  if (root && (root.problem ?? root.data.problem)) return [root]
  const workspaces = root?.fields.get('workspaces')?.value
  const folders = valueAt(workspaces, ['packages']) ?? workspaces
  const globs = (folders?.type === 'list' ? folders.items : []).flatMap((item) =>
    item.type === 'scalar' ? `${item.text.replace(/\/$/, '')}/package.json` : [],
  )
  return repo.documents([...globs, '!**/node_modules/**'])
}

/** A manifest in the terms of a map row. As in npm, a package without a name has its folder's. */
export function readManifest({ data, fields, path }: Document): ParsedEntry[] {
  if (data.problem) return [{ problem: data.problem }]
  const items = RUNTIME_KEYS.flatMap((key) => {
    const group = fields.get(key)?.value
    return group?.type === 'mapping' ? group.fields.map((field) => fromPlain(field.key, field)) : []
  })
  const name = fieldAt('package', fields.text('name') ?? basename(dirname(path)), NOWHERE)
  const dependency: Field = { key: 'dependency', value: { type: 'list', items, ...NOWHERE }, ...NOWHERE }
  return [{ value: { type: 'mapping', fields: [name, dependency], ...NOWHERE } }]
}
