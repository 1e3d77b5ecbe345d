// Submodules are never entered, so the scripts of a package in one are unknown.
import {
  basename,
  defineQuery,
  dirname,
  joinPath,
  memoize,
  unique,
  type Document,
  type Repository,
} from '@agency-lint/engine/rules'

const words = defineQuery('agents/words', ({ text }) => unique(text.match(/[\w.-]*\w/g) ?? []))

const submodules = memoize((repo: Repository) =>
  repo.paths.filter((path) => repo.modeOf(path) === 'submodule'),
)

const isAmongPackages = (path: string, repo: Repository): boolean =>
  repo.foldersIn(dirname(path)).some((folder) => repo.hasFile(joinPath(folder, 'package.json')))

/** Whether the file names a submodule, or one may be a member of the workspace. */
export const mayMeanSubmodule = (document: Document, repo: Repository): boolean =>
  submodules(repo).some(
    (path) => isAmongPackages(path, repo) || document.read(words).includes(basename(path)),
  )
