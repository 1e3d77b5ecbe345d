// The panel: all about one node, or a digest of the overview.
import { element, nodeItem, type Child } from './dom.ts'
import { captionOf, counted, edgesAmong, type Edge, type Model, type Node } from './model.ts'
import type { PictureFinding } from './picture.ts'

const ABSENT = {
  missing: 'Nothing of this kind has this name. Correct the name, or add what it names.',
  planned: 'It does not exist, and need not yet.',
}

const section = (title: string, content: readonly Child[]): Child =>
  content.length > 0 && [element('h3', {}, title), content]

export function nodePanel(node: Node): Child {
  const { label, path, summary, absent, remarks, findings } = node
  const faults = [
    ...remarks.map(({ type, message }) =>
      element('li', {}, element('code', {}, type), element('p', {}, message)),
    ),
    ...worstFirst(findings).map((finding) => findingItem(finding, path)),
  ]
  return [
    element('h2', {}, label),
    element('small', {}, captionOf(node), path && [element('br', {}), element('code', {}, path)]),
    element('p', {}, absent ? ABSENT[absent] : summary),
    section('Leads to', edgeLists(node.outgoing, 'to')),
    section('Named by', edgeLists(node.incoming, 'from')),
    !absent &&
      section('Findings', [faults.length > 0 ? element('ul', { className: 'findings' }, faults) : 'None.']),
  ]
}

export function overviewPanel({ elsewhere }: Model, nodes: readonly Node[]): Child {
  const found = nodes.flatMap((node) => node.findings.map((finding) => ({ ...finding, node })))
  const absent = nodes.filter((node) => node.absent).length
  const edges = edgesAmong(nodes)
  const atLevel = (wanted: string): number => found.filter(({ level }) => level === wanted).length
  const onNodes = byCode(found, (findings) => {
    const items = [...Map.groupBy(findings, ({ node }) => node)].map(([node, own]) =>
      nodeItem(node, { findings: own }),
    )
    return element('ul', { className: 'nodes' }, items)
  })
  const others = byCode(elsewhere, (findings) =>
    element(
      'ul',
      { className: 'findings' },
      findings.map((finding) => findingItem(finding)),
    ),
  )
  return [
    element('h2', {}, 'Overview'),
    element(
      'p',
      {},
      counted(nodes.length, 'node'),
      absent > 0 && ` (${absent} missing or planned)`,
      ` and ${counted(edges.length, 'edge')}. They have `,
      `${counted(atLevel('ERROR'), 'error')} and ${counted(atLevel('WARN'), 'warning')}.`,
    ),
    section('Findings by code', onNodes),
    section('Findings outside the graph', others),
  ]
}

const LEVELS = ['ERROR', 'WARN', 'INFO']

const worstFirst = <Found extends PictureFinding>(findings: readonly Found[]): Found[] =>
  findings.toSorted(
    (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) || a.code.localeCompare(b.code),
  )

const byCode = <Found extends PictureFinding>(
  findings: readonly Found[],
  list: (group: Found[]) => Child,
): Child[] =>
  [...Map.groupBy(worstFirst(findings), ({ code }) => code)].map(([code, group]) =>
    element(
      'details',
      {},
      element(
        'summary',
        {},
        element('code', {}, code),
        element('i', { className: `badge ${group[0]?.level ?? ''}` }, String(group.length)),
      ),
      list(group),
    ),
  )

/** Inside a node's folder, the rest of the path is enough. */
function findingItem({ path, line, level, code, message }: PictureFinding, folder?: string): HTMLElement {
  const file = folder && path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path
  return element(
    'li',
    { className: level },
    element('code', {}, code),
    element('small', {}, ` ${level} · ${file}${line ? `:${line}` : ''}`),
    element('p', {}, message),
  )
}

const edgeLists = (edges: readonly Edge[], end: 'from' | 'to'): Child[] =>
  [...Map.groupBy(edges, ({ key }) => key)].map(([key, group]) => [
    element(
      'div',
      { className: group.some(({ isFaulty }) => isFaulty) ? 'key faulty' : 'key' },
      element('code', {}, key),
    ),
    element(
      'ul',
      { className: 'nodes' },
      group.map((edge) => nodeItem(edge[end])),
    ),
  ])
