import {
  defineQuery,
  fromRoot,
  knownAt,
  memoize,
  quote,
  withNewlines,
  type Entry,
  type Pointer,
  type Problem,
  type Repository,
  type Span,
} from '@agency-lint/engine/rules'
import { itemsOf, runsOf, textAt } from './runs.ts'

/** Finds things in a text, each at its offsets. `name` is that of a query. */
export interface Scan<Item> {
  name: string
  from: (text: string) => (Item & { start: number; end: number })[]
}

/** The repository's file at the path of a generated file if there is one, and otherwise its `content`. */
export interface DeploymentFile {
  /** Where its findings go. */
  path: string
  /** The path that it is meant to have. */
  name: string
  scan<Item>(scan: Scan<Item>): (Item & { at: Span })[]
}

/** `undefined` stands for each one that is unknown. */
export function deploymentFilesOf(config: Entry, repo: Repository): (DeploymentFile | undefined)[] {
  return (
    itemsOf(config, 'generated_files')?.map((item) => {
      const written = textAt(config, [...item, 'path'])
      if (written === undefined) return undefined
      const name = fromRoot(written)
      return repo.hasFile(name) ? realFile(name, repo) : embeddedFile(name, config, [...item, 'content'])
    }) ?? [undefined]
  )
}

function realFile(path: string, repo: Repository): DeploymentFile | undefined {
  const document = repo.document(path)
  if (!document || document.problem) return undefined
  return {
    path,
    name: path,
    scan: ({ name, from }) =>
      document.read(
        defineQuery(name, (content) =>
          from(content.text).map((item) => ({ ...item, at: content.spanAt(item.start, item.end) })),
        ),
      ),
  }
}

function embeddedFile(name: string, config: Entry, pointer: Pointer): DeploymentFile | undefined {
  const content = knownAt(config, pointer)
  if (content?.type !== 'scalar') return undefined
  return {
    path: config.path,
    name,
    scan: (scan) =>
      config.document
        .read(defineQuery(`${scan.name}@${content.start}`, () => scan.from(withNewlines(content.text))))
        .map((item) => ({ ...item, at: content })),
  }
}

/** Those of all runs. A file of the repository is there once, however many runs name it. */
export const allDeploymentFiles = memoize((repo: Repository): DeploymentFile[] => {
  const files = runsOf(repo).flatMap(({ deployment }) =>
    deployment ? deploymentFilesOf(deployment, repo) : [],
  )
  return distinct(files)
})

/** Without the unknown ones, and with a file of the repository only once. */
export const distinct = (files: readonly (DeploymentFile | undefined)[]): DeploymentFile[] => [
  ...new Map(
    files.flatMap((file) => (file ? [[file.path === file.name ? file.path : file, file] as const] : [])),
  ).values(),
]

/** A finding on the config says which of the files in it is meant. */
export const problemIn = ({ path, name }: DeploymentFile, at: Span, message: string): Problem => ({
  path,
  at,
  message: path === name ? message : `in the content of ${quote(name)}, ${message}`,
})
