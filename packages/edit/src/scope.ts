// Which documents `query`, `rename` and `graph` read.
import {
  extension,
  fromRoot,
  isWithin,
  leavesRoot,
  memoize,
  suggest,
  UserError,
  type Document,
  type Repository,
} from '@agency-lint/engine'
import { SCOPE_FOLDERS } from './agency/layout.ts'
import type { Exists } from './plan.ts'

export interface Scope {
  /** Sorted by path. One that is free to have no frontmatter, and has none, has no fields. */
  documents: Document[]
  /** One line for each file that was left out as unreadable. */
  notes: string[]
}

/** The files of the kinds that the config declares; outside the agency layout, those of the presets' kinds too. */
export const ownDocuments = memoize((repo: Repository): ReadonlySet<Document> => {
  const { file, presets } = repo.policy
  return new Set(
    presets.has('agency')
      ? Object.values(file.config.kinds ?? {}).flatMap(({ files }) => repo.documents(files))
      : repo.kinds.filter(({ read }) => !read).flatMap((kind) => repo.documentsOf(kind)),
  )
})

/** `names` are files and folders from the root, and `['.']` is the whole repository. */
export function scopeOf(repo: Repository, names?: readonly string[], exists: Exists = () => false): Scope {
  const places = names?.map((name) => placeOf(repo, name, exists)) ?? SCOPE_FOLDERS
  const own = ownDocuments(repo)
  const scope: Scope = { documents: [], notes: [] }
  for (const document of repo.paths.flatMap((path) => repo.document(path) ?? [])) {
    const isPlaced = places.some((place) => isWithin(document.path, place))
    if (own.has(document) ? names && !isPlaced : !isPlaced || extension(document.path) !== '.md') continue
    const problem = whyUnreadable(repo, document)
    if (problem === undefined) scope.documents.push(document)
    else scope.notes.push(`skipped ${document.path}: ${problem}`)
  }
  return scope
}

function placeOf(repo: Repository, name: string, exists: Exists): string {
  const path = fromRoot(name)
  if (!leavesRoot(path) && (repo.has(path) || SCOPE_FOLDERS.includes(path) || exists(path))) return path
  throw new UserError(`--scope: the root has no file or folder ${name}${suggest(path, repo.foldersIn('.'))}`)
}

function whyUnreadable(repo: Repository, { path, problem, data }: Document): string | undefined {
  if (problem) return `the file ${problem.message}`
  const mayLackData = data.problem?.reason === 'absent' && !repo.isUnreadable(path)
  return mayLackData ? undefined : data.problem?.message
}
