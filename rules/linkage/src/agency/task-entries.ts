// The entries of tasks/readme.md: how they are read, and how one is written.
import {
  basename,
  defineQuery,
  encodePath,
  escapeMarkdown,
  select,
  spanOf,
  visibleText,
  type Span,
} from '@agency-lint/engine/rules'
import type { Nodes, Paragraph } from 'mdast'

export interface TaskEntry {
  /** The name of the task's folder. */
  name: string
  at: Span
  /** `isLabelled` unless words stand between `Status:` and the code span, which may then be about something else. */
  status?: { text: string; at: Span; isLabelled: boolean }
  /** The number of the successor. */
  pointer?: string
}

const LINKS = ['link', 'linkReference'] as const
const isLink = ({ type }: Nodes): boolean => type === 'link' || type === 'linkReference'

export const taskEntries = defineQuery('linkage/task-entries', ({ tree }): TaskEntry[] =>
  tree.children
    .flatMap((node) => (node.type === 'list' ? node.children : []))
    .flatMap(({ children: [first] }) => (first?.type === 'paragraph' ? readEntry(first) : [])),
)

function readEntry(paragraph: Paragraph): TaskEntry[] {
  const [link, ...rest] = select(paragraph, ['text', 'break', 'inlineCode', ...LINKS], LINKS)
  const name = link && isLink(link) ? /^(\d{3}-[^/]+)\/?$/.exec(visibleText(link).trim())?.[1] : undefined
  return link && name ? [{ name, at: spanOf(link), status: statusIn(rest), pointer: pointerIn(rest) }] : []
}

/** Links keep their brackets, and code spans, which may quote anything, lose their text. */
const proseOf = (node: Nodes): string =>
  isLink(node) ? `[${visibleText(node)}]` : visibleText(node, () => 'code')

function statusIn(nodes: readonly Nodes[]): TaskEntry['status'] {
  let before = ''
  for (const node of nodes) {
    if (node.type === 'inlineCode' && before.includes('Status:'))
      return { text: node.value.trim(), at: spanOf(node), isLabelled: /Status:\P{L}*$/u.test(before) }
    before += proseOf(node)
  }
  return undefined
}

/** A `[020]` that links nowhere tells a reader as much as one that does. */
function pointerIn(nodes: readonly Nodes[]): string | undefined {
  const prose = nodes.map(proseOf).join('')
  const start = prose.search(/superseded\s+by/i)
  return start === -1 ? undefined : /\[(\d{3})\]/.exec(prose.slice(start))?.[1]
}

/** The text of a task's entry, without the bullet. `folder` and `successor` are task folders, by path or name. */
export function taskIndexEntry(task: {
  folder: string
  summary?: string
  status: string
  successor?: string
}): string {
  const linkTo = (folder: string, text: string): string => `[${text}](./${encodePath(basename(folder))}/)`
  const { folder, summary, status, successor } = task
  const words = [escapeMarkdown(summary ?? ''), `Status: \`${status}\``].filter(Boolean).join(' ')
  const pointer = successor ? ` → superseded by ${linkTo(successor, basename(successor).slice(0, 3))}` : ''
  const name = `${basename(folder)}/`
  return `${linkTo(folder, name.includes('`') ? escapeMarkdown(name) : `\`${name}\``)} — ${words}${pointer}.`
}
