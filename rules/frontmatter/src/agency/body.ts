// The sections of tasks and prompts, and what each should be made of.
import {
  codePoints,
  defineQuery,
  oneLine,
  sectionIn,
  select,
  spanOf,
  urlsIn,
  visibleText,
  type Context,
  type Entry,
  type Span,
  type UrlOf,
} from '@agency-lint/engine/rules'
import type { ListItem, RootContent } from 'mdast'

export type Shape = 'prose' | 'numbered' | 'bullets' | 'checkboxes' | 'links'

interface SectionRule {
  name: string
  shape: Shape
  leastItems?: number
  leastCharacters?: number
  mostParagraphs?: number
}

const RULES: Readonly<Record<string, readonly SectionRule[]>> = {
  task: [
    { name: 'Goal', shape: 'prose', leastCharacters: 20, mostParagraphs: 3 },
    { name: 'Plan', shape: 'numbered' },
    { name: 'Todo', shape: 'checkboxes' },
    { name: 'Links', shape: 'links' },
  ],
  prompt: [
    { name: 'Framework', shape: 'prose', mostParagraphs: 2 },
    { name: 'R — Role', shape: 'prose', leastCharacters: 20 },
    { name: 'I — Input', shape: 'bullets' },
    { name: 'S — Steps', shape: 'numbered', leastItems: 3 },
    { name: 'E — Expectations', shape: 'bullets' },
    { name: 'Constraints', shape: 'bullets' },
  ],
}

export interface Block extends Span {
  form: 'paragraph' | 'numbered list' | 'bullet list' | 'table' | 'quote'
  /** Of a paragraph's text. */
  characters: number
  items: Item[]
}

/** Wrapped lines and nested lists are part of their item. */
export interface Item extends Span {
  text: string
  /** Whether its own box is ticked, or `null` without one. */
  checked: boolean | null
  hasOpenBox: boolean
  /** Where its links lead. */
  urls: (Span & { url: string })[]
}

export interface Body extends SectionRule {
  heading: Span
  blocks: Block[]
}

export interface BodySection extends Body {
  path: string
  entry: Entry
}

const queries = Object.entries(RULES).map(([kind, rules]) => ({
  kind,
  query: defineQuery(`frontmatter/body.${kind}`, ({ tree }): Body[] => {
    const urlOf = urlsIn(tree)
    return rules.flatMap((rule) => {
      const section = sectionIn(tree, rule.name)
      if (!section) return []
      return {
        ...rule,
        heading: spanOf(section.heading),
        blocks: section.blocks.flatMap((node) => blockOf(node, urlOf)),
      }
    })
  }),
}))

/** The sections that the documents have. One that is absent is for `frontmatter/required-headings`. */
export const bodySections = ({ repo }: Pick<Context, 'repo'>): BodySection[] =>
  queries.flatMap(({ kind, query }) =>
    repo
      .entries(kind)
      .flatMap((entry) => entry.document.read(query).map((body) => ({ ...body, path: entry.path, entry }))),
  )

export const itemsOf = ({ blocks }: Body): Item[] => blocks.flatMap(({ items }) => items)

/** Code, HTML, rules, sub-headings and definitions are no blocks: they fit any shape. */
function blockOf(node: RootContent, urlOf: UrlOf): Block | [] {
  const block = { characters: 0, items: [], ...spanOf(node) }
  switch (node.type) {
    case 'paragraph':
      return { ...block, form: 'paragraph', characters: codePoints(oneLine(visibleText(node))) }
    case 'list':
      return {
        ...block,
        form: node.ordered ? 'numbered list' : 'bullet list',
        items: node.children.map((item) => itemOf(item, urlOf)),
      }
    case 'table':
      return { ...block, form: 'table' }
    case 'blockquote':
      return { ...block, form: 'quote' }
    default:
      return []
  }
}

function itemOf(item: ListItem, urlOf: UrlOf): Item {
  return {
    text: oneLine(visibleText(item)),
    checked: item.checked ?? null,
    hasOpenBox: select(item, 'listItem').some(({ checked }) => checked === false),
    urls: select(item, ['link', 'linkReference']).map((link) => ({ url: urlOf(link), ...spanOf(link) })),
    ...spanOf(item),
  }
}
