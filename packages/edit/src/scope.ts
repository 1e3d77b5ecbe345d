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
  type Exists,
  type Repository,
} from '@agency-lint/engine'

interface Scope {
  /** Sorted by path. One that is free to have no frontmatter, and has none, has no fields. */
  documents: Document[]
  /** One line for each file that was left out as unreadable. */
  notes: string[]
}

/** The documents that are of some kind as a whole, and so must have frontmatter. */
const governed = memoize(
  (repo: Repository) =>
    new Set(repo.kinds.filter(({ read }) => !read).flatMap((kind) => repo.documentsOf(kind))),
)

const defaultScope = ({ policy }: Repository): string[] =>
  policy.conventions.flatMap(({ scope = [] }) => scope)

/** The files of the kinds that the config declares. Those of the presets' kinds too, unless one that is on sets a scope. */
export const ownDocuments = memoize((repo: Repository): ReadonlySet<Document> => {
  const { conventions } = repo.policy
  if (!conventions.some(({ scope, isOn }) => scope && isOn)) return governed(repo)
  return new Set(
    repo.kinds.filter(({ isConfigured }) => isConfigured).flatMap((kind) => repo.documentsOf(kind)),
  )
})

/** `names` are files and folders from the root, and `['.']` is the whole repository. */
export function scopeOf(repo: Repository, names?: readonly string[], exists: Exists = () => false): Scope {
  const places = names?.map((name) => placeOf(repo, name, exists)) ?? defaultScope(repo)
  const own = ownDocuments(repo)
  const scope: Scope = { documents: [], notes: [] }
  for (const document of repo.documentsAt(repo.paths)) {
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
  if (!leavesRoot(path) && (repo.has(path) || defaultScope(repo).includes(path) || exists(path))) return path
  throw new UserError(`--scope: the root has no file or folder ${name}${suggest(path, repo.foldersIn('.'))}`)
}

/** It asks for `problem` last, as that costs the parse of the body. A file that cannot be decoded has no text. */
function whyUnreadable(repo: Repository, document: Document): string | undefined {
  const { problem } = document.data
  if (!problem) return undefined
  if (
    repo.entriesIn(document.path).some((entry) => (entry.kind.data ?? entry.kind.metadata) && !entry.problem)
  )
    return undefined
  if (document.text === '' && document.problem) return `the file ${document.problem.message}`
  return problem.reason === 'absent' && !governed(repo).has(document) ? undefined : problem.message
}
