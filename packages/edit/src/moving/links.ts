// Links that follow a move: into what moved, out of it, and to headings whose text changed on the way.
import {
  basename,
  decodedPath,
  dirname,
  FileTree,
  fromRoot,
  isPlaceholder,
  isWithin,
  joinPath,
  literalPathTo,
  once,
  pathTo,
  replace,
  Resolver,
  resolverOf,
  selfAndAncestors,
  withPath,
  type AnchorStyle,
  type Document,
  type Move,
  type Repository,
  type WrittenLink,
} from '@agency-lint/engine'
import { markdownOf } from '../kinds.ts'
import { looseDocument } from '../loose.ts'
import { movedPath } from '../plan.ts'
import { byDocument, changed, type Change } from './rewrite.ts'

/** `reworded` are the changes to prose that are made at the same time. */
export function linkChanges(
  repo: Repository,
  moves: readonly Move[],
  reworded: readonly Change[] = [],
): Change[] {
  const emptied = emptiedFolders(repo, moves)
  const follow = (path: string): string => emptied.get(path) ?? movedPath(path, moves)
  const [before, after] = [resolverOf(repo), resolverAfter(repo, moves)]
  const rewordings = new Map(
    byDocument(reworded).map(([document, own]) => [
      document,
      once(() => looseDocument(basename(document.path), changed(document, own), repo.reader.parser)),
    ]),
  )

  /** `undefined` if the link can stay as it is. */
  function newPath(link: WrittenLink, from: string): string | undefined {
    const written = decodedPath(link.url)
    if (written === '') return undefined
    const there = movedPath(from, moves)
    const target = before.resolve(from, link)
    if (target?.isFound) {
      const goal = { resolver: after, from: there, to: follow(target.path) }
      const now = after.resolve(there, link)
      if (now?.isFound && now.path === goal.to) return undefined
      return pathTo(link, { resolver: before, from, to: target.path }, goal) ?? literalPathTo(link, goal)
    }
    // What leads nowhere, out of the repository or to a file that git ignores is moved as a path, unless it is an address.
    const isPath = /^[^/].*\.(?!html$)\w+$/.test(written) && link.type !== 'wiki'
    if (before.siteOf(from).generator && !isPath) return undefined
    const place = locate(from, written)
    const to = follow(place)
    if (locate(there, written) === to || (to === place && isPlaceholder(link))) return undefined
    return literalPathTo(link, { resolver: after, from: there, to })
  }

  function newFragment(link: WrittenLink, from: string): string | undefined {
    const target = rewordings.size > 0 ? before.resolve(from, link) : undefined
    const page = target?.fragment ? before.pageOf(from, target) : undefined
    const now = page && rewordings.get(page.document)
    return page && now && newAnchor(target?.fragment ?? '', page.document, now(), page.style)
  }

  return markdownOf(repo).flatMap((document) =>
    before.linksIn(document).flatMap((link): Change[] => {
      const [path, fragment] = [newPath(link, document.path), newFragment(link, document.path)]
      if (path === undefined && fragment === undefined) return []
      const from = document.text.slice(link.range.start, link.range.end)
      const repointed = path === undefined ? from : withPath(link, from, path)
      const to = fragment === undefined ? repointed : repointed.replace(/#[^]*/, () => `#${fragment}`)
      return to === from
        ? []
        : [{ document, type: 'link', at: link.at.start, from, to, splices: [replace(link.range, to)] }]
    }),
  )
}

const locate = (from: string, path: string): string =>
  path.startsWith('/') ? fromRoot(path) : joinPath(dirname(from), path)

function resolverAfter({ snapshot, reader, policy }: Repository, moves: readonly Move[]): Resolver {
  const origins = new Map([...snapshot.files.keys()].map((path) => [movedPath(path, moves), path]))
  const files = new Map([...snapshot.files].map(([path, info]) => [movedPath(path, moves), info]))
  const read = (path: string): Uint8Array => snapshot.read(origins.get(path) ?? path)
  const isFiltered = (path: string): boolean => snapshot.isFiltered?.(origins.get(path) ?? path) ?? false
  const sites = policy.file.config.sites?.map((site) => ({
    ...site,
    root: movedPath(fromRoot(site.root), moves),
  }))
  return new Resolver(new FileTree({ ...snapshot, files, read, isFiltered }, reader), sites)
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

/** The id that a heading has once it is reworded, if that is another. */
function newAnchor(
  fragment: string,
  old: Document,
  now: Document,
  { query }: AnchorStyle,
): string | undefined {
  const index = old.read(query).ids.findIndex(({ id }) => id === fragment.toLowerCase())
  const id = now.read(query).ids[index]?.id
  return id === fragment.toLowerCase() ? undefined : id
}
