// The files that the body of a skill refers to.
import {
  defineQuery,
  percentDecode,
  select,
  spanOf,
  spilledSamples,
  unique,
  visibleText,
  type Outline,
  type Span,
} from '@agency-lint/engine/rules'
import type { Nodes, Root } from 'mdast'

export interface Reference {
  /** From the skill's folder. */
  path: string
  at: Span
  isCode: boolean
  /** For a code span: the words around it, one of which may name the skill that has the file. */
  words: string[]
}

const OWN_FOLDER = /^(\.|\{baseDir\}|\$\{CLAUDE_SKILL_DIR\})\//
const PLACEHOLDER = /[{}<>$*…]|\.{3}/
const PLAIN_PATH = /^[\p{L}\p{N}_./-]+$/u
const BUNDLED = /^(references\/.*\.[\p{L}\p{N}]+|scripts\/.*\.(py|sh|js|mjs|cjs|ts|rb|ps1))$/u
const EXAMPLE = /\bexamples?\b|\be\.g\./i
const MADE = /\b(?:creates?|generates?|produces?|outputs)\b|[产產]生|生成/i
/** A folder outside the repository, or one that the reader is to fill in. */
const ELSEWHERE = /^[~/<].*[/\\]$/
const OPTIONAL = /\bif (?:present|available|it exists)\b/i
const WORD = /[\p{L}\p{N}]+(?:[_-]+[\p{L}\p{N}]+)*/gu

export const references = defineQuery('skills/references', (content): Reference[] => {
  const samples = spilledSamples(content)
  return [...linked(content.outline), ...quoted(content.tree)]
    .filter(({ path }) => !PLACEHOLDER.test(path))
    .filter(({ at }) => !samples.some(({ start, end }) => start <= at.start && at.start < end))
    .sort((a, b) => a.at.start - b.at.start)
})

const linked = ({ links }: Outline): Reference[] =>
  links.flatMap(({ url, start, end, line, column }) => {
    const written = percentDecode(url.split(/[#?]/, 1)[0] ?? '')
    const isPath = /[./]/.test(written) && !/^[/~]/.test(written)
    return isPath
      ? { path: written.replace(OWN_FOLDER, ''), at: { start, end, line, column }, isCode: false, words: [] }
      : []
  })

/** Other code spans tend to name outputs, or the user's own files. In a link, the destination says where the file is. */
function quoted(tree: Root): Reference[] {
  const spans = select(tree, 'inlineCode', ['link', 'linkReference'])
    .map((span) => ({ span, path: span.value.replace(OWN_FOLDER, '') }))
    .filter(({ path }) => PLAIN_PATH.test(path) && BUNDLED.test(path))
  if (spans.length === 0) return []
  const blocks = select(tree, ['paragraph', 'heading', 'tableCell', 'listItem'])
  const examples = [...blocks.filter(isHedged), ...listsOfExamples(tree)]
  const mentioned = examples.map((block) => visibleText(block)).join('\n')
  return spans
    .filter(({ path }) => !mentioned.includes(path))
    .map(({ span, path }) => {
      const at = spanOf(span)
      const around = blocks.filter((block) => spanOf(block).start <= at.start && at.end <= spanOf(block).end)
      const text = around
        .flatMap(ownParts)
        .map((part) => visibleText(part, (code) => (code === span.value ? ' ' : code)))
      return { path, at, isCode: true, words: unique(text.join(' ').match(WORD) ?? []) }
    })
}

/** An item speaks for the items below it, but they do not speak for it. */
const ownParts = (block: Nodes): Nodes[] =>
  block.type === 'listItem' ? block.children.filter(({ type }) => type !== 'list') : [block]

const proseOf = (node: Nodes): string => visibleText(node, () => ' ')

const isHedged = (block: Nodes): boolean =>
  ownParts(block)
    .map(proseOf)
    .some((prose) => EXAMPLE.test(prose) || OPTIONAL.test(prose))

/** The lists whose lead-in announces examples, files that are yet to be made, or those of another place. */
const listsOfExamples = (tree: Root): Nodes[] =>
  select(tree, ['root', 'blockquote', 'listItem']).flatMap(({ children }) =>
    children.filter((block, index) => {
      const above = block.type === 'list' ? children[index - 1] : undefined
      const leadIn = above ? proseOf(above).trimEnd() : ''
      if (!above || !/[:：]$/.test(leadIn)) return false
      const isElsewhere = select(above, 'inlineCode').some(({ value }) => ELSEWHERE.test(value))
      return EXAMPLE.test(leadIn) || MADE.test(leadIn) || isElsewhere
    }),
  )
