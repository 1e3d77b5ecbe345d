// Links that follow a move: into what moved, out of it, and to headings whose text changed on the way.
import {
  basename,
  defineQuery,
  destinationRange,
  dirname,
  encodePath,
  fromRoot,
  headingAnchors,
  htmlDestinations,
  isExternal,
  isPlaceholder,
  isWithin,
  joinPath,
  leavesRoot,
  percentDecode,
  relativePath,
  replace,
  select,
  selfAndAncestors,
  spanOf,
  type Document,
  type Move,
  type Repository,
} from '@agency-lint/engine'
import { markdownOf } from '../kinds.ts'
import { looseDocument } from '../loose.ts'
import { movedPath } from '../plan.ts'
import { byDocument, changed, type Change } from './rewrite.ts'

const HTML_LINKS = defineQuery('edit/html-links', (content) =>
  (/(href|src)\s*=/i.test(content.text) ? select(content.tree, 'html') : [])
    .flatMap((node) => htmlDestinations(content.text, spanOf(node)))
    .filter(({ url }) => !isExternal(url)),
)

/** `reworded` are the changes to prose that are made at the same time. */
export function linkChanges(
  repo: Repository,
  moves: readonly Move[],
  reworded: readonly Change[] = [],
): Change[] {
  const emptied = emptiedFolders(repo, moves)
  const anchors = new Map(
    byDocument(reworded).map(([document, own]) => [document.path, newAnchors(repo, document, own)]),
  )

  return markdownOf(repo).flatMap((document) => {
    const [here, there] = [dirname(document.path), dirname(movedPath(document.path, moves))]
    const repoint = (
      url: string,
      at: number,
      rangeOf: () => { start: number; end: number } | undefined,
    ): Change[] => {
      const { path, fragment } = partsOf(url)
      const target = path === '' ? document.path : locate(here, percentDecode(path))
      const goal = emptied.get(target) ?? movedPath(target, moves)
      const isAstray = path !== '' && locate(there, percentDecode(path)) !== goal
      const anchor = anchors.get(target)?.get(percentDecode(fragment.slice(1)).toLowerCase())
      const range = isAstray || anchor !== undefined ? rangeOf() : undefined
      if (!range || (goal === target && !repo.has(target) && isPlaceholder({ url, start: at }, document)))
        return []

      const from = document.text.slice(range.start, range.end)
      const old = partsOf(from)
      const to =
        (isAstray ? respell(old.path, path, there, goal) : old.path) +
        old.query +
        (anchor === undefined ? old.fragment : `#${anchor}`)
      return [{ document, type: 'link', at, from, to, splices: [replace(range, to)] }]
    }
    return [
      ...document.outline.links.flatMap((link) =>
        repoint(link.url, link.start, () => destinationRange(document.text, link)),
      ),
      ...document.read(HTML_LINKS).flatMap((link) => repoint(link.url, link.start, () => link)),
    ]
  })
}

function partsOf(url: string): { path: string; query: string; fragment: string } {
  const [, path = '', query = '', fragment = ''] = /^([^#?]*)(\?[^#]*)?([^]*)$/.exec(url) ?? []
  return { path, query, fragment }
}

/** Unlike `resolveUrl`, it also follows a path out of the repository. */
const locate = (folder: string, path: string): string =>
  path.startsWith('/') ? fromRoot(path) : joinPath(folder, path)

/** The way from `folder` to `goal`, in the manner of `written`. `read` is that without Markdown's escapes. */
function respell(written: string, read: string, folder: string, goal: string): string {
  const spellings = written.split('/')
  const spelt = new Map(read.split('/').map((name, index) => [percentDecode(name), spellings[index]]))
  const way = written.startsWith('/')
    ? `/${goal}`
    : leavesRoot(goal)
      ? joinPath(relativePath(folder, '.'), goal)
      : relativePath(folder, goal)
  const path = way
    .split('/')
    .map((name) => spelt.get(name) ?? encodePath(name))
    .join('/')
  const hasDot = (written.startsWith('./') || isExternal(path)) && !/^\.\.?(\/|$)/.test(path)
  return `${hasDot ? './' : ''}${path}${written.endsWith('/') ? '/' : ''}`
}

/** A folder is gone with its last file, so links to it lead to where that went. */
function emptiedFolders(repo: Repository, moves: readonly Move[]): Map<string, string> {
  const isEmptied = (folder: string): boolean =>
    repo.hasFolder(folder) &&
    repo.filesUnder(folder).every((path) => !isWithin(movedPath(path, moves), folder))
  return new Map(
    moves.flatMap(({ from, to }) =>
      selfAndAncestors(dirname(from))
        .filter(isEmptied)
        .map((folder) => [folder, dirname(to)] as const),
    ),
  )
}

/** By its old anchor, the new one of each heading that the changes reword. */
function newAnchors(repo: Repository, document: Document, changes: readonly Change[]): Map<string, string> {
  const after = looseDocument(basename(document.path), changed(document, changes), repo.reader.parser)
  const [old, now] = [document, after].map(({ outline }) =>
    headingAnchors(outline).map(({ anchors }) => anchors[0] ?? ''),
  )
  return new Map(
    old?.flatMap((anchor, index) =>
      now?.[index] === anchor ? [] : [[anchor, now?.[index] ?? anchor] as const],
    ),
  )
}
