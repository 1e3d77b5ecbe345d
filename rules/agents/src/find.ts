// Finds what agents read, from paths alone, and so cheaply enough to decide whether the preset is on.
import {
  agentFileAt,
  dirname,
  isForeignToTools,
  joinPath,
  memoize,
  type AgentFile,
  type Document,
  type FileTree,
} from '@agency-lint/engine/rules'

export const INSTRUCTIONS = ['AGENTS.md', 'CLAUDE.md', 'GEMINI.md']
export const SETTINGS = '.claude/settings.json'
export const MANIFEST = '.claude-plugin/plugin.json'
export const MARKETPLACE = '.claude-plugin/marketplace.json'

export interface AgentDocument {
  path: string
  sort: AgentFile['sort']
  /** As Markdown, whatever its name ends in. */
  document: Document
}

/** Rules out nearly every path with one test. */
const MAY_BE_READ = /(?:^|\/)(?:\.|(?:AGENTS|CLAUDE|GEMINI)\.md$)/

/** A record of the past names what has gone since, and is right to. A skill may well be called `archive`. */
const OF_THE_PAST =
  /(?:^|\/)(?:(?:changelog|changes|history)\.[^/]*$|[._]?(?:archive[ds]?|backups?)\/(?!SKILL\.md$))/i

const candidates = memoize((tree: FileTree) =>
  tree.paths.filter((path) => MAY_BE_READ.test(path) && !isForeignToTools(dirname(path))),
)

/** The folders that hold `file`, which lies in a dot folder. */
export const foldersWith = (tree: FileTree, file: string): string[] =>
  candidates(tree).flatMap((path) => (`/${path}`.endsWith(`/${file}`) ? dirname(dirname(path)) : []))

export const agentDocuments = memoize((tree: FileTree): AgentDocument[] => {
  // A plugin's commands, agents and skills speak of other people's repositories.
  const shipped = foldersWith(tree, MANIFEST).flatMap((plugin) =>
    ['commands', 'agents', 'skills'].map((folder) => `${joinPath(plugin, folder)}/`),
  )
  return candidates(tree).flatMap((path) => {
    const sort = agentFileAt(path)?.sort
    if (!sort || (sort === 'prompt' && shipped.some((folder) => path.startsWith(folder)))) return []
    const document = tree.document(path)?.as('markdown')
    return document ? { path, sort, document } : []
  })
})

/** Those that speak of the repository as it is now. */
export const currentDocuments = (tree: FileTree): AgentDocument[] =>
  agentDocuments(tree).filter(({ path }) => !OF_THE_PAST.test(path))

/** All that the preset reads. */
export const agentPaths = (tree: FileTree): string[] => [
  ...agentDocuments(tree).map(({ path }) => path),
  ...[SETTINGS, MANIFEST, MARKETPLACE].flatMap((file) =>
    foldersWith(tree, file).map((folder) => joinPath(folder, file)),
  ),
]
