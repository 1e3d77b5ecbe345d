// The files that the body of a skill refers to.
import {
  bareSpan,
  defineQuery,
  groupBy,
  percentDecode,
  select,
  spanOf,
  spilledSamples,
  unique,
  visibleText,
  type Content,
  type Outline,
  type Span,
} from '@agency-lint/engine/rules'
import type { Nodes, Root } from 'mdast'

export interface Reference {
  /** From the skill's folder. */
  path: string
  at: Span
  /** For a code span only: the words around it, one of which may name the skill that has the file. */
  words?: string[]
  /** For a code span that nothing sends the reader to, and that may name another's file: all paths of its section. */
  listedWith?: string[]
}

const OWN_FOLDER = /^(\.|\{baseDir\}|\$\{CLAUDE_SKILL_DIR\})\//
const PLACEHOLDER = /[{}<>$*…]|\.{3}/
const PLAIN_PATH = /^[\p{L}\p{N}_./-]+$/u
const BUNDLED = /^(references\/.*\.[\p{L}\p{N}]+|scripts\/.*\.(py|sh|js|mjs|cjs|ts|rb|ps1))$/u
const HEDGE = /\b(?:examples?|if (?:present|available|it exists))\b|\be\.g\./i
const MADE = /\b(?:creates?|generates?)\b/i
const POINTER = /\b(?:see|read|run|use|load|open|consult|follow)\b/i
/** A skill that says this may well be about other skills, whose files are named like its own. */
const ANY_SKILL = /(?<![\w-]\/)SKILL\.md/
const WORD = /[\p{L}\p{N}]+(?:[_-]+[\p{L}\p{N}]+)*/gu

export const references = defineQuery('skills/references', (content): Reference[] => {
  const samples = spilledSamples(content)
  return [...linked(content.outline), ...quoted(content)]
    .filter(({ path }) => !PLACEHOLDER.test(path))
    .filter(({ at }) => !samples.some(({ start, end }) => start <= at.start && at.start < end))
    .sort((a, b) => a.at.start - b.at.start)
})

const linked = ({ links }: Outline): Reference[] =>
  links.flatMap((link) => {
    const written = percentDecode(link.url.split(/[#?]/, 1)[0] ?? '')
    const isPath = /[./]/.test(written) && !/^[/~]/.test(written)
    return isPath ? { path: written.replace(OWN_FOLDER, ''), at: bareSpan(link) } : []
  })

/** Other code spans tend to name outputs, or the user's own files. In a link, the destination says where the file is. */
function quoted({ tree, text }: Content): Reference[] {
  const spans = select(tree, 'inlineCode', ['link', 'linkReference'])
    .map((span) => ({ value: span.value, path: span.value.replace(OWN_FOLDER, ''), at: spanOf(span) }))
    .filter(({ path }) => PLAIN_PATH.test(path) && BUNDLED.test(path))
  if (spans.length === 0) return []
  const blocks = select(tree, ['paragraph', 'heading', 'tableCell', 'listItem'])
  const saying = (words: RegExp, inLeadIn = words): Nodes[] => [
    ...blocks.filter((block) => ownParts(block).some((part) => words.test(proseOf(part)))),
    ...listsAfter(tree, (leadIn) => words.test(leadIn) || inLeadIn.test(leadIn)),
  ]
  const examples = saying(HEDGE, MADE)
    .map((block) => visibleText(block))
    .join('\n')
  const pointers = saying(POINTER)
  const headings = select(tree, 'heading')
  const headingOf = (at: Span): Nodes | undefined => headings.findLast((one) => spanOf(one).start <= at.start)
  const sections = groupBy(spans, ({ at }) => headingOf(at))
  const isAboutSkills = ANY_SKILL.test(text)
  return spans
    .filter(({ path }) => !examples.includes(path))
    .map(({ value, path, at }) => {
      const isAround = (block: Nodes): boolean =>
        spanOf(block).start <= at.start && at.end <= spanOf(block).end
      const around = blocks
        .filter(isAround)
        .flatMap(ownParts)
        .map((part) => visibleText(part, (code) => (code === value ? ' ' : code)))
      const reference = { path, at, words: unique(around.join(' ').match(WORD) ?? []) }
      const heading = headingOf(at)
      const listedWith = unique(sections.get(heading)?.map((span) => span.path) ?? [])
      const mayBeOthers = isAboutSkills || (heading && HEDGE.test(proseOf(heading)))
      return mayBeOthers && !pointers.some(isAround) ? { ...reference, listedWith } : reference
    })
}

/** An item speaks for the items below it, but they do not speak for it. */
const ownParts = (block: Nodes): Nodes[] =>
  block.type === 'listItem' ? block.children.filter(({ type }) => type !== 'list') : [block]

const proseOf = (node: Nodes): string => visibleText(node, () => ' ')

/** The lists whose lead-in ends in a colon, and fits. */
const listsAfter = (tree: Root, fits: (leadIn: string) => boolean): Nodes[] =>
  select(tree, ['root', 'blockquote', 'listItem']).flatMap(({ children }) =>
    children.filter(({ type }, index) => {
      const above = type === 'list' ? children[index - 1] : undefined
      const leadIn = above ? proseOf(above) : ''
      return /[:：]\s*$/.test(leadIn) && fits(leadIn)
    }),
  )
