// The generated block in AGENTS.md: where it stands, and what it holds.
import {
  defineQuery,
  linesOf,
  replace,
  select,
  spanOf,
  type Content,
  type Document,
  type Repository,
  type Span,
  type Splice,
} from '@agency-lint/engine/rules'
import { agencyRecords } from './records.ts'

export const AGENTS_FILE = 'AGENTS.md'
export const BEGIN = '<!-- BEGIN AGENCY-ADR SYNTHESIS -->'
export const END = '<!-- END AGENCY-ADR SYNTHESIS -->'
const BANNER = '<!-- Generated from decisions/ by `agency-lint adr synthesize`. Do not edit. -->'

interface Marker {
  type: 'BEGIN' | 'END'
  /** Its whole line. */
  at: Span
}

export interface Block {
  /** From the start of the BEGIN line to the end of the END line. */
  at: Span
  /** The lines between the two. */
  inside: { start: number; end: number }
  content: string
}

const MARKERS = defineQuery('adr/markers', (content): Marker[] => {
  if (!content.text.includes('AGENCY-ADR')) return []
  const code = select(content.tree, 'code').map(spanOf)
  return linesOf(content.text)
    .filter(({ text }) => [BEGIN, END].includes(text.trim()))
    .filter((line) => !code.some(({ start, end }) => start < line.end && line.start < end))
    .map(({ text, ...at }) => ({ type: text.includes(BEGIN) ? 'BEGIN' : 'END', at }))
})

const BLOCK = defineQuery('adr/block', (content): Block | undefined => {
  const [begin, end, extra] = markersIn(content)
  if (begin?.type !== 'BEGIN' || end?.type !== 'END' || extra) return undefined
  const inside = { start: begin.at.end + 1, end: end.at.start }
  return {
    at: { ...begin.at, end: end.at.end },
    inside,
    content: content.text.slice(inside.start, inside.end),
  }
})

/** A lint run has nothing to compare the file with if there is no record. */
export const agentsFileOf = (repo: Repository): Document[] =>
  agencyRecords(repo).length > 0 ? repo.documents(AGENTS_FILE) : []

export const markersIn = (document: Content): Marker[] => document.read(MARKERS)

/** `undefined` unless there is exactly one BEGIN, followed by exactly one END. */
export const generatedBlock = (document: Content): Block | undefined => document.read(BLOCK)

const isComment = (line: string): boolean =>
  line.trimStart().startsWith('<!--') && line.includes('-->') && line.indexOf('-->') === line.length - 3

const trimmedLines = (text: string): string[] => text.split('\n').map((line) => line.trimEnd())

const significantLines = (text: string): string =>
  trimmedLines(text)
    .filter((line) => line !== '' && !isComment(line))
    .join('\n')

/** Blank lines, comment lines and trailing white space make no difference. */
export const isSameAs = ({ content }: Block, body: string): boolean =>
  significantLines(content) === significantLines(body)

/** The Python tool that this layout comes from signs its blocks. */
export const isFromPythonTool = ({ content }: Block): boolean =>
  trimmedLines(content).some((line) => isComment(line) && line.includes('tools/adr/cli.py'))

export const rewrite = ({ inside }: Block, body: string): Splice => replace(inside, `${BANNER}\n${body}`)
