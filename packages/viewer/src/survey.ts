// The part of a repository's graph that was asked for: what every format prints.
import { scopeOf, slugOf } from '@agency-lint/edit'
import { compareText, selfAndAncestors, unique, type Document, type Repository } from '@agency-lint/engine'
import { findCycles, findDangling, findOrphans, type Cycle, type Orphan } from './detect.ts'
import { linksIn, type Link } from './links.ts'
import { drawnKinds, Vertices, type Vertex } from './vertices.ts'

export const DETECTIONS = ['cycles', 'dangling', 'orphans'] as const
export type Detection = (typeof DETECTIONS)[number]

export interface Survey {
  /** Sorted. */
  slugs: string[]
  /** Those in scope, and those that their links lead to. */
  vertices: Vertex[]
  /** Ordered by path, key and position. */
  links: Link[]
  /** Each of these three is absent unless it was asked for. */
  cycles?: Cycle[]
  dangling?: Link[]
  orphans?: Orphan[]
  /** What it was narrowed to. */
  focus?: Vertex[]
}

export interface Request {
  /** The readable documents in scope. */
  documents: readonly Document[]
  /** Whether that scope was named by the user. */
  isNarrowed: boolean
  detect: readonly Detection[]
}

export function survey(repo: Repository, { documents, isNarrowed, detect }: Request): Survey {
  // Rows, and records without frontmatter, lie in files that the default scope need not have.
  const withRows = drawnKinds(repo).flatMap((kind) => (kind.read ? repo.documentsOf(kind) : []))
  const inScope = new Set(isNarrowed ? documents : [...documents, ...withRows])
  const everything = unique([...inScope, ...(isNarrowed ? [...scopeOf(repo).documents, ...withRows] : [])])

  const all = new Vertices(repo)
  const allLinks = everything
    .sort((a, b) => compareText(a.path, b.path))
    .flatMap((document) => linksIn(repo, all, document))
  const links = allLinks.filter(({ document }) => inScope.has(document))

  const places = new Set([...inScope].flatMap(({ path }) => selfAndAncestors(path)))
  const own = new Set(all.all.filter(({ path }) => places.has(path)))
  const reached = new Set(links.flatMap(({ targets }) => targets))
  const asked = <Found>(detection: Detection, find: () => Found): Found | undefined =>
    detect.includes(detection) ? find() : undefined

  return {
    slugs: sortedOnce([
      ...[...inScope].flatMap((document) => slugOf(repo, document) ?? []),
      ...[...own].flatMap(({ name, node }) => (node && !node.folder ? name : [])),
    ]),
    vertices: all.all.filter((vertex) => own.has(vertex) || reached.has(vertex)),
    links,
    cycles: asked('cycles', () =>
      findCycles(repo.kinds, allLinks).filter(({ members }) => members.some((vertex) => own.has(vertex))),
    ),
    dangling: asked('dangling', () => findDangling(links)),
    orphans: asked('orphans', () =>
      findOrphans(all.all, allLinks).filter(({ document }) => inScope.has(document)),
    ),
  }
}

export const hasFindings = (found: Survey): boolean => DETECTIONS.some((name) => found[name]?.length)

export const sortedOnce = (names: readonly string[]): string[] => unique(names).sort(compareText)
