// The fix for a file that an inventory lacks: a link to it, in the manner of the other entries.
import type { Nodes } from 'mdast'
import type { Fix } from '../../checks/check.ts'
import type { Document } from '../../files/document.ts'
import { escapeMarkdown, urlTo } from '../../markdown/destinations.ts'
import { insertItemAfter, insertRowAfter } from '../../markdown/lists.ts'
import { select, spanOf } from '../../markdown/nodes.ts'
import type { Inventory } from '../../model/inventory.ts'
import type { Repository } from '../../model/repository.ts'
import { insertBelow, type Splice } from '../../text/splice.ts'
import { toList } from '../../util/collections.ts'
import { partOf } from './parts.ts'

export function addingEntry(
  { section, describe }: Inventory,
  path: string,
  document: Document,
  repo: Repository,
): Fix[] {
  if (!describe) return []
  const link = `[${escapeMarkdown(path)}](${urlTo(document.path, path)})`
  const splices: Fix['splices'] = () => [
    entryFor(document, section, link, escapeMarkdown(describe(path, repo) ?? '')),
  ]
  return [{ title: `list ${path}`, splices }]
}

const hasLink = (node: Nodes): boolean => select(node, ['link', 'linkReference']).length > 0

function entryFor(
  { text, tree }: Document,
  section: string | undefined,
  link: string,
  description: string,
): Splice {
  const { heading, blocks = [] } = partOf(tree, section) ?? {}
  const holders = blocks.filter((block) => block.type === 'table' || block.type === 'list')
  const holder = holders.find(hasLink) ?? holders.find(({ type }) => type === 'table')
  const last = holder?.children.at(-1)
  if (last?.type === 'tableRow') {
    const column = Math.max(0, last.children.findIndex(hasLink))
    const beside = column + 1 < last.children.length ? column + 1 : column - 1
    const cells = last.children.map((_, index) =>
      index === column ? link : index === beside ? description : '',
    )
    // Below the whole table, since a header that is the last row has its rule under it.
    return insertRowAfter(text, { ...last, position: holder?.position }, cells)
  }
  const item = description === '' ? link : `${link} — ${description}`
  if (last) return insertItemAfter(text, last, item)
  const end = spanOf([...toList(heading), ...blocks].at(-1) ?? tree).end
  return insertBelow(text, end, `\n- ${item}`)
}
