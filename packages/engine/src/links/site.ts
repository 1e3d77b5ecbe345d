// What the resolver needs to know of a site. Each file in generators/ gives it for one generator.
import type { FileTree } from '../files/file-tree.ts'
import type { CachedQuery } from '../files/query.ts'
import type { AnchorStyle } from '../markdown/anchors.ts'
import type { Url, WrittenLink } from '../markdown/written-links.ts'
import { dirname, joinPath } from '../util/paths.ts'
import type { Settings } from './settings.ts'

/** A link's path, decoded, and never empty. */
export interface Request {
  path: string
  type: Url['type']
  /** The linking file. */
  from: string
}

export type Lookup =
  | { file: string; orFolder?: boolean }
  /** A URL's path. A relative one starts at the address of the linking page. */
  | { address: string }
  /** Any file whose path ends in these segments, in any letter case. */
  | { suffix: string }
  /** The link may lead to something that cannot be known. */
  | 'unknown'
  /** Code of the site's own may make any link work. Whether it does shows in the site's other links. */
  | 'doubt'

export interface Layout {
  /** The folders whose files belong to the site. */
  content: readonly string[]
  /** A file of those folders that does not. */
  excludes?(path: string): boolean
  /** Where a file of those folders is served, without the base path. Its links start at the first. */
  addressesOf?(path: string): readonly string[]
  /** Folders that are served as they are, at `/`. */
  statics?: readonly string[]
  /** The path below which the site is served. A link that lacks it leaves the site, unless the generator `adds` it. */
  base?: { path: Settings; adds?: boolean }
  /** Addresses that are made without a file, or may be. `*` stands for anything. */
  generated?: readonly string[]
  /** It may move or add pages in ways that cannot be followed, so an address that has no page is only in doubt. */
  movesPages?: boolean
  /** The address that is served where there is nothing at this one. */
  fallback?(address: string): string | undefined
  /** Where to look for a link's target, in order. By default it is an address. */
  lookups?(request: Request): readonly Lookup[]
  anchors: AnchorStyle
  /** The config makes ids in a way that cannot be followed. */
  hasUnknownIds?: boolean
  /** Whether a bare `#name` may lead to something in another file. */
  hasLabel?: (name: string) => boolean
  /** It is shown as a part of other pages, so only its links to files can be judged. */
  isPartial?(path: string): boolean
  /** It may as well be meant for GitHub, so a link passes if it works for either. */
  isAlsoOnGitHub?(path: string): boolean
  /** Links in a syntax of the generator's own. */
  moreLinks?: CachedQuery<WrittenLink[]>
  /** A link may give no more than the name of a file, wherever that lies. */
  findsByName?: boolean
  /** A query parameter that stands for the fragment. */
  fragmentParameter?: string
}

export interface Project {
  tree: FileTree
  /** The folder that the marker stands for. */
  root: string
  /** Empty where there is no config, or it cannot be read. */
  config: Settings
  /** A path from `root`. */
  at: (...steps: string[]) => string
  /** The same for the content folder. A declared site that has no such folder has its pages in `root`. */
  contentAt: (folder: string) => string
}

export interface Generator {
  /** As the config names it. */
  name: string
  title: string
  /** Matches a marker's path from the site's root. */
  marker: string
  /** Whether a file of that name is this generator's, where others use the name too. */
  confirms?(tree: FileTree, marker: string, root: string): boolean
  /** By default, the marker is the config. */
  read?(tree: FileTree, marker: string): Settings
  describe(project: Project): Layout
}

export const isPage = (path: string): boolean => /\.(md|mdx|markdown)$/i.test(path)
export const withoutEnding = (path: string): string => path.replace(/\.[a-z]+$/i, '')
export const isImage = ({ type }: Request): boolean => type === 'image' || type === 'src'
export const isHtml = ({ type }: Request): boolean => type === 'href' || type === 'src'
export const isRooted = ({ path }: Request): boolean => path.startsWith('/')

/** The file that a link names: from `root` if it starts with `/`, else from the page's folder. */
export const fileOf = (request: Request, root: string): string =>
  joinPath(isRooted(request) ? root : dirname(request.from), `./${request.path}`)

/** `a/b.md` is `/a/b/`, and an index stands for its folder. */
export const folderAddress = (inner: string, index = /(^|\/)index$/): string =>
  `/${withoutEnding(inner).replace(index, '')}/`.replace('//', '/')
