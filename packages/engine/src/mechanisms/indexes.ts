import type { Document } from '../files/document.ts'
import { escapeMarkdown, resolveUrl, urlTo } from '../markdown/destinations.ts'
import { addEntry } from '../markdown/lists.ts'
import type { Link } from '../markdown/outline.ts'
import type { Entry } from '../model/entry.ts'
import { labelOf } from '../model/kind.ts'
import { groupBy } from '../util/collections.ts'
import { dirname, relativePath } from '../util/paths.ts'
import type { Mechanism } from './mechanism.ts'

/** A kind's index links every one of its documents. */
export const indexes: Mechanism = {
  faults: ['index'],
  appliesTo: (kind) => kind.index !== undefined,
  *find(kind, repo) {
    const path = kind.index ?? ''
    const index = repo.document(path)
    const entries = repo.entries(kind.name).filter((entry) => entry.path !== path)
    if (entries.length === 0) return
    if (!index) {
      yield {
        fault: 'index',
        path,
        message: `the index is missing; create it, with a link to every ${labelOf(kind)}`,
      }
      return
    }
    const links = linksToEntries(index, entries)
    const linked = new Set(links.map(({ entry }) => entry))
    for (const entry of entries.filter((candidate) => !linked.has(candidate))) {
      const item = (): string => `[${escapeMarkdown(titleOf(entry, path))}](${urlTo(path, entry.path)})`
      const last = links.findLast(({ link }) => link.type !== 'definition')?.link
      const fix = { title: `link ${entry.path}`, splices: () => [addEntry(index, last, item())] }
      yield {
        fault: 'index',
        path,
        entry,
        message: `${entry.path} is not linked here; add an entry for it`,
        subject: entry.path,
        fix,
      }
    }
  },
}

/** The links of `index` that lead to one of `entries`, or to the folder that it has to itself. */
export function linksToEntries(index: Document, entries: readonly Entry[]): { link: Link; entry: Entry }[] {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]))
  for (const [folder, [only, ...others]] of groupBy(entries, ({ path }) => dirname(path))) {
    if (only && others.length === 0 && folder !== dirname(index.path)) byPath.set(folder, only)
  }
  return index.outline.links.flatMap((link) => {
    const entry = byPath.get(resolveUrl(index.path, link.url)?.path ?? '')
    return entry ? { link, entry } : []
  })
}

const titleOf = ({ document, fields, path }: Entry, index: string): string =>
  fields.text('title') ??
  document.outline.headings.find(({ depth }) => depth === 1)?.text ??
  relativePath(dirname(index), path)
