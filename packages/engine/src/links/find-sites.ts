// The sites of a repository: those that its config declares, and those that a marker gives away.
import type { FileTree } from '../files/file-tree.ts'
import { isForeignFolder } from '../files/foreign.ts'
import { compareText, groupBy } from '../util/collections.ts'
import { once } from '../util/memo.ts'
import { isWithin, joinPath } from '../util/paths.ts'
import { Addresses } from './addresses.ts'
import { GENERATORS } from './generators/index.ts'
import { Settings, settingsIn } from './settings.ts'
import type { Generator, Layout } from './site.ts'

export interface DeclaredSite {
  root: string
  /** `github` says that there is no site. */
  generator: string
}

export interface Site extends Layout {
  /** Absent for GitHub, which shows every file that is in no site. */
  generator?: Generator
  root: string
  addresses: Addresses
  /** The config that could not be read. */
  unreadable?: string
}

interface Mark {
  generator: Generator
  root: string
  marker?: string
}

const MARKERS = once(() => ({
  any: new RegExp(`(?:^|/)(?:${GENERATORS.map(({ marker }) => marker).join('|')})$`),
  each: GENERATORS.map((generator) => ({
    generator,
    pattern: new RegExp(`(?:^|/)(?:${generator.marker})$`),
  })),
}))

function marksIn(tree: FileTree): Required<Mark>[] {
  const { any, each } = MARKERS()
  return tree.paths
    .filter((path) => any.test(path))
    .flatMap((marker) =>
      each.flatMap(({ generator, pattern }) => {
        const start = marker.search(pattern)
        return start === -1 ? [] : { generator, marker, root: marker.slice(0, start) || '.' }
      }),
    )
}

function siteOf(tree: FileTree, { generator, root, marker }: Mark): Site {
  const config = marker === undefined ? new Settings() : (generator.read ?? settingsIn)(tree, marker)
  const at = (...steps: string[]): string => joinPath(root, ...steps)
  const contentAt = (folder: string): string =>
    marker === undefined && !tree.has(at(folder)) ? root : at(folder)
  const described = generator.describe({ tree, root, config, at, contentAt })
  const { unreadable } = config
  const layout = unreadable ? { ...described, hasUnknownIds: true } : described
  return { ...layout, generator, root, unreadable, addresses: new Addresses(tree, layout) }
}

const nameOf = ({ generator, root }: Mark): string => `${generator.name} ${root}`

/** Gives the site that a file belongs to. `home` is the folder that is linted, whose own name exempts nothing. */
export function findSites(
  tree: FileTree,
  declared: readonly DeclaredSite[],
  home: string,
): { all: readonly Site[]; siteAt: (path: string) => Site | undefined } {
  const marks = marksIn(tree)
  const isOwn = (root: string): boolean =>
    !isForeignFolder(isWithin(root, home) && home !== '.' ? root.slice(home.length) : root)
  const confirmed = marks.filter(
    ({ generator, marker, root }) => isOwn(root) && (generator.confirms?.(tree, marker, root) ?? true),
  )
  const found = [...groupBy(confirmed, nameOf).values()]
    .flatMap((same) => same.slice(0, 1))
    .filter(
      ({ root }) =>
        !declared.some((one) => (one.generator === 'github' ? isWithin(root, one.root) : one.root === root)),
    )
    .map((mark) => siteOf(tree, mark))

  const named = declared.map(({ root, generator: name }) => {
    const generator = GENERATORS.find((one) => one.name === name)
    const mark = marks.find((one) => one.generator === generator && one.root === root)
    // `root` may name the content folder of a site whose config lies elsewhere.
    const around = found.find((site) => site.generator === generator && site.content.includes(root))
    return { root, site: generator && (around ?? siteOf(tree, mark ?? { generator, root })) }
  })

  const claimsOf = (site: Site): { folder: string; site: Site }[] =>
    site.content.map((folder) => ({ folder, site }))
  const depthOf = (folder: string): number => (folder === '.' ? 0 : folder.split('/').length)
  // The nearest content folder wins, and of two equal ones the declared.
  const claims = [
    ...named.flatMap(({ root, site }): { folder: string; site?: Site }[] =>
      site ? claimsOf(site) : [{ folder: root }],
    ),
    ...found.flatMap(claimsOf),
  ].sort((a, b) => depthOf(b.folder) - depthOf(a.folder))

  const holds = (path: string, { folder, site }: (typeof claims)[number]): boolean =>
    isWithin(path, folder) &&
    // No generator publishes a dot folder, such as `.github`.
    !/(^|\/)\.[^/]+\//.test(folder === '.' ? path : path.slice(folder.length)) &&
    !site?.excludes?.(path)
  const all = [...new Set(claims.flatMap(({ site }) => site ?? []))].sort((a, b) =>
    compareText(a.root, b.root),
  )
  return { all, siteAt: (path) => claims.find((claim) => holds(path, claim))?.site }
}
