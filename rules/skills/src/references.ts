// The files that the body of a skill refers to.
import {
  defineQuery,
  percentDecode,
  select,
  spanOf,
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
}

const OWN_FOLDER = /^(\.|\{baseDir\}|\$\{CLAUDE_SKILL_DIR\})\//
const PLACEHOLDER = /[{}<>$*…]|\.{3}/
const PLAIN_PATH = /^[\p{L}\p{N}_./-]+$/u
const BUNDLED = /^(references\/.*\.[\p{L}\p{N}]+|scripts\/.*\.(py|sh|js|mjs|cjs|ts|rb|ps1))$/u
const EXAMPLE = /\bexamples?\b|\be\.g\./i

export const references = defineQuery('skills/references', ({ outline, tree }): Reference[] =>
  [...linked(outline), ...quoted(tree)]
    .filter(({ path }) => !PLACEHOLDER.test(path))
    .sort((a, b) => a.at.start - b.at.start),
)

const linked = ({ links }: Outline): Reference[] =>
  links.flatMap(({ url, start, end, line, column }) => {
    const written = percentDecode(url.split(/[#?]/, 1)[0] ?? '')
    const isPath = /[./]/.test(written) && !/^[/~]/.test(written)
    return isPath
      ? { path: written.replace(OWN_FOLDER, ''), at: { start, end, line, column }, isCode: false }
      : []
  })

/** Other code spans tend to name outputs, or the user's own files. In a link, the destination says where the file is. */
function quoted(tree: Root): Reference[] {
  const spans = select(tree, 'inlineCode', ['link', 'linkReference'])
    .map((span) => ({ path: span.value.replace(OWN_FOLDER, ''), at: spanOf(span), isCode: true }))
    .filter(({ path }) => PLAIN_PATH.test(path) && BUNDLED.test(path))
  if (spans.length === 0) return []
  const examples = select(tree, ['paragraph', 'heading', 'tableCell', 'listItem']).filter(speaksOfExamples)
  const mentioned = examples.map((block) => visibleText(block)).join('\n')
  return spans.filter(({ path }) => !mentioned.includes(path))
}

/** An item speaks for the items below it, but they do not speak for it. */
function speaksOfExamples(block: Nodes): boolean {
  const parts = block.type === 'listItem' ? block.children.filter(({ type }) => type !== 'list') : [block]
  return parts.some((part) => EXAMPLE.test(visibleText(part, () => ' ')))
}
