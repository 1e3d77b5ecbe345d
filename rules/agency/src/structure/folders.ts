// The folders of the agency layout.
import { basename, type Node, type Repository } from '@agency-lint/engine/rules'

/** The folders directly in `parent`, as subjects. One whose name starts with a dot belongs to some tool. */
export const visibleFoldersIn = (repo: Repository, parent: string): { path: string }[] =>
  repo
    .foldersIn(parent)
    .filter((path) => !basename(path).startsWith('.'))
    .map((path) => ({ path }))

export const WORKSPACE_FOLDERS = ['workspace', 'synthesis', 'reflection', 'output']

/** The research folders, less those that hold a provider's result. */
export const workspacesOf = ({ graph }: Repository): Node[] =>
  graph.nodes('research').filter(({ folder }) => folder?.documents.includes('readme.md'))

/** For advice to add a readme, which would be an error without them. */
export const INDEX_KEYS = 'type: index and the other core keys'
