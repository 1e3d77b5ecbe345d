import { selfAndAncestors } from '../util/paths.ts'
import type { Repository } from './repository.ts'

/** Editors and code scanning show files only, so the nearest file stands for a folder, or for one that is missing. */
export function fileFor(repo: Repository, path: string): string {
  if (repo.has(path) && !repo.hasFolder(path)) return path
  const folder = [...selfAndAncestors(path), '.'].find((one) => repo.hasFolder(one)) ?? '.'
  const main = repo.graph.nodeAround(folder)?.main?.path
  return (
    main ?? repo.filesIn(folder).find((file) => /\.md$/i.test(file)) ?? repo.filesUnder(folder)[0] ?? path
  )
}

/** What is said of a path, put on a file. Where that is another, the message starts with the path. */
export function onFile<Said extends { path: string; message: string }>(repo: Repository, said: Said): Said {
  const file = fileFor(repo, said.path)
  return file === said.path ? said : { ...said, path: file, message: `${said.path}: ${said.message}` }
}
