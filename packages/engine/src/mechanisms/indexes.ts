import type { Document } from '../files/document.ts'
import { linkedPath } from '../links/resolver.ts'
import { escapeMarkdown, urlTo } from '../markdown/destinations.ts'
import { addEntry } from '../markdown/lists.ts'
import { select, spanOf } from '../markdown/nodes.ts'
import type { Link } from '../markdown/outline.ts'
import type { Entry } from '../model/entry.ts'
import { labelOf } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import { groupBy } from '../util/collections.ts'
import { once } from '../util/memo.ts'
import { dirname, relativePath } from '../util/paths.ts'
import type { Mechanism } from './mechanism.ts'

/** A kind's index links every one of its documents. */
export const indexes: Mechanism = {
  faults: ['index'],
  appliesTo: (kind) => kind.index !== undefined,
  *find(kind, repo) {
    const path = kind.index ?? ''
    const index = repo.document(path)
    const entries = repo
      .entries(kind.name)
      .filter((entry) => entry.path !== path && !repo.policy.ignores(entry.path))
    if (entries.length === 0 || repo.isOpaque(path)) return
    if (!index) {
      yield {
        fault: 'index',
        path,
        message: `the index is missing; create it, with a link to every ${labelOf(kind)}`,
      }
      return
    }
    const links = linksToEntries(index, entries, repo)
    const linked = new Set(links.map(({ entry }) => entry))
    const last = once(() => lastListed(index, links))
    for (const entry of entries.filter((candidate) => !linked.has(candidate))) {
      const item = (): string => `[${escapeMarkdown(titleOf(entry, path))}](${urlTo(path, entry.path)})`
      const fix = { title: `link ${entry.path}`, splices: () => [addEntry(index, last(), item())] }
      yield {
        fault: 'index',
        path,
        entry,
        message: `${entry.path} is not linked here; add an entry for it`,
        subject: entry.path,
        about: { path: entry.path },
        fix: index.format === 'markdown' ? fix : [],
      }
    }
  },
}

/** The links of `index` that lead to one of `entries`, or to the folder that it has to itself. */
function linksToEntries(
  index: Document,
  entries: readonly Entry[],
  repo: Repository,
): { link: Link; entry: Entry }[] {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]))
  for (const [folder, [only, ...others]] of groupBy(entries, ({ path }) => dirname(path))) {
    if (only && others.length === 0 && folder !== dirname(index.path)) byPath.set(folder, only)
  }
  const followable = index.outline.links.filter(({ type }) => type === 'link' || type === 'linkReference')
  return followable.flatMap((link) => {
    const entry = byPath.get(linkedPath(repo, index.path, link.url) ?? '')
    return entry ? { link, entry } : []
  })
}

/** The last link that stands in a list or table. One in the prose below is no model for a new entry. */
function lastListed({ tree }: Document, links: readonly { link: Link }[]): Link | undefined {
  const lists = select(tree, ['list', 'table']).map(spanOf)
  return links.findLast(({ link }) => lists.some(({ start, end }) => start <= link.start && link.start < end))
    ?.link
}

const titleOf = ({ document, fields, path }: Entry, index: string): string =>
  fields.text('title') ??
  document.outline.headings.find(({ depth }) => depth === 1)?.text ??
  relativePath(dirname(index), path)
