// Writes the comment that excuses a finding. Markdown has no place where one is always harmless: on a line of its
// own it splits a paragraph, a list or a table. So places are tried, and the first that changes nothing else is taken.
import type { Nodes } from 'mdast'
import { findFences } from '../../data/frontmatter.ts'
import { toPlain } from '../../data/value.ts'
import { Document } from '../../files/document.ts'
import { Reader } from '../../files/reader.ts'
import { memorySnapshot } from '../../files/snapshot.ts'
import { spanOf } from '../../markdown/nodes.ts'
import { whyLocked } from '../../model/locks.ts'
import type { Repository } from '../../model/repository.ts'
import { lineEnd, linesOf, type Span } from '../../text/span.ts'
import { appendBlock, applySplices, insert, type Splice } from '../../text/splice.ts'
import { allowsComments, takesComment } from '../excuse.ts'
import type { Finding } from '../finding.ts'
import { reaching } from './reach.ts'
import { directivesIn, DISABLE, ENABLE, inItsSyntax, NEXT_LINE } from './read.ts'

export interface ExcusingComment {
  reach: 'line' | 'block' | 'file'
  /** The splices in words, for whoever has to type them. */
  advice: string
  splices: Splice[]
}

type Syntax = (directive: string) => string

const HASH: Syntax = (directive) => `# ${directive}`
const HTML: Syntax = (directive) => `<!-- ${directive} -->`
const MDX: Syntax = (directive) => `{/* ${directive} */}`

/** None if no comment can excuse the finding, or its file may not change. */
export function commentFor(finding: Finding, repo: Repository): ExcusingComment | undefined {
  const file = repo.document(finding.path)
  const document = file && inItsSyntax(file)
  if (!document || document.problem || document.format === 'json' || !allowsComments(repo)) return undefined
  if (whyLocked(repo, finding.path, { type: 'fix' }) || !takesComment(finding, repo)) return undefined

  const meaning = meaningOf(document)
  return candidatesFor(finding, document).find(({ splices }) => {
    const snapshot = memorySnapshot({ [document.path]: applySplices(document.text, splices) })
    const after = new Document(document.path, snapshot, new Reader(repo.reader.parser), document.format)
    const at = finding.at && after.spanAt(moved(offsetOf(finding.at, document), splices))
    return reaching(directivesIn(after), { ...finding, at }).length > 0 && meaningOf(after) === meaning
  })
}

const offsetOf = ({ line, column }: Span, { text }: Document): number =>
  (linesOf(text)[line - 1]?.start ?? text.length) + column - 1

const moved = (offset: number, splices: readonly Splice[]): number =>
  splices.reduce((sum, { start, text }) => sum + (start <= offset ? text.length : 0), offset)

/** The narrowest first. */
function candidatesFor({ code, at }: Finding, document: Document): ExcusingComment[] {
  const { text, format, isMdx } = document
  const offset = at ? offsetOf(at, document) : text.length
  const bodyStart = findFences(text)?.blockEnd ?? 0
  const isBody = format === 'markdown' && offset >= bodyStart
  const write = !isBody ? HASH : isMdx ? MDX : HTML
  const disable = write(`${DISABLE} ${code}`)
  if (!at) return forFile(disable, text, isBody ? bodyStart : 0)

  const blocks = isBody ? document.tree.children.map(spanOf) : document.fields.all
  return [
    ...forLine(write(`${NEXT_LINE} ${code}`), text, at.line, isBody),
    ...blocks
      .filter(({ start, end }) => start <= offset && offset <= end)
      .map((block) => forBlock(disable, write(ENABLE), document, block, isBody ? '\n\n' : '\n')),
  ]
}

const single = (reach: 'line' | 'file', comment: string, where: string, splice: Splice): ExcusingComment => ({
  reach,
  advice: `put \`${comment}\` ${where}`,
  splices: [splice],
})

/** At the end it covers no line, and so no finding that has one. */
const forFile = (comment: string, text: string, bodyStart: number): ExcusingComment[] => [
  single('file', comment, 'at the end', appendBlock(text, comment)),
  bodyStart > 0
    ? single('file', comment, 'below the frontmatter', insert(bodyStart, `\n\n${comment}\n`))
    : single('file', comment, 'at the top', insert(0, `${comment}\n\n`)),
]

/** On a line of its own, within the same quote and indent. Failing that, at the end of the line before. */
function forLine(comment: string, text: string, number: number, isBody: boolean): ExcusingComment[] {
  const lines = linesOf(text).slice(0, number)
  const line = lines.pop()
  if (!line) return []
  const indent = (isBody ? /^[\s>]*/ : /^\s*/).exec(line.text)?.[0] ?? ''
  const above = (gap: string): ExcusingComment =>
    single('line', comment, `above line ${number}`, insert(line.start, `${indent}${comment}\n${gap}`))
  const previous = lines.findLast((one) => /[^\s>]/.test(one.text))
  if (!isBody || !previous) return [above('')]
  // Before a hard break, or the bar that closes a table's row.
  const end = previous.start + previous.text.replace(/(?:\\|\s*\|)?\s*$/, '').length
  const atEnd = single('line', comment, `after the text of line ${previous.line}`, insert(end, ` ${comment}`))
  return [above(''), atEnd, above(`${indent.trimEnd()}\n`)]
}

const forBlock = (
  disable: string,
  enable: string,
  document: Document,
  { start, end, line, column }: Span,
  gap: string,
): ExcusingComment => ({
  reach: 'block',
  advice: `put \`${disable}\` above line ${line} and \`${enable}\` below line ${document.spanAt(end).line}`,
  splices: [
    insert(start - column + 1, `${disable}${gap}`),
    insert(lineEnd(document.text, end), `${gap}${enable}`),
  ],
})

const DIRECTIVE = /<!-- agency-lint-\S+ (?:\S+ )?-->|\{\/\* agency-lint-\S+ (?:\S+ )?\*\/\}/g

/** All that a reader or a program gets from the document. */
const meaningOf = ({ data: { root }, tree }: Document): string =>
  JSON.stringify([root && toPlain(root), shapeOf(tree)])

function shapeOf(node: Nodes): string {
  if (node.type === 'text' || node.type === 'html')
    return node.value.replace(DIRECTIVE, '').replace(/\s/g, '')
  const own = JSON.stringify({ ...node, position: undefined, children: undefined, data: undefined })
  if (!('children' in node)) return own
  const inner = node.children.map(shapeOf).join('')
  // A comment in a heading would change its anchor.
  if (node.type === 'heading') return `${own}${node.children.length}(${inner})`
  return node.type === 'paragraph' && inner === '' ? '' : `${own}(${inner})`
}
