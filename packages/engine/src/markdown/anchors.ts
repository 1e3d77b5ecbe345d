// The fragments that lead into a document, under the rules of whoever renders it.
import { defineQuery, type CachedQuery, type Content } from '../files/query.ts'
import { slugger } from '../libraries.ts'
import type { Span } from '../text/span.ts'
import { placesIn, type HeadingPlace } from './places.ts'

export interface Anchors {
  /** Those that the page has for certain, in lower case. A heading's has its place. */
  ids: { id: string; at?: Span }[]
  /** Those that it may have, by the version or the settings of its generator. They pass, and are never offered. */
  tolerated: string[]
  /** It also has ids that cannot be known. */
  isOpen: boolean
}

export interface AnchorRules {
  name: string
  slug: (title: string) => string
  /** What follows the slug of a heading's `count`th repeat. By default `-1`, `-2`… */
  repeat?: (count: number) => string
  /** Slugs that are numbered from their first use. */
  taken?: readonly string[]
  /** Attribute lists are shown as text, and headings written in HTML have slugs too. */
  isGitHub?: boolean
  /** Ids that come from the generator's own syntax. */
  more?: (content: Content) => string[]
  /** Other slugs that a heading may have. */
  variants?: (heading: HeadingPlace) => string[]
  /** Matches a document that takes headings from elsewhere. */
  includes?: Pick<RegExp, 'test'>
  /** Matches fragments that every page has, or may have. */
  always?: RegExp
  /** Fragments are equal if this makes the same of them. */
  fold?: (fragment: string) => string
}

export interface AnchorStyle extends AnchorRules {
  query: CachedQuery<Anchors>
}

export const githubSlug = (title: string): string => slugger().slug(title)

/** Numbers the repeats of each slug. */
function counter({ repeat = (count) => `-${count}`, taken = [] }: AnchorRules): (slug: string) => string {
  const counts = new Map(taken.map((slug) => [slug, 0]))
  return (slug) => {
    let id = slug
    for (let count = (counts.get(slug) ?? 0) + 1; counts.has(id); count++) {
      counts.set(slug, count)
      id = slug + repeat(count)
    }
    counts.set(id, 0)
    return id
  }
}

const withoutEmoji = (title: string): string => title.replace(/:[\w+-]+:/g, '')

function anchorsOf(content: Content, rules: AnchorRules): Anchors {
  const { slug, isGitHub, variants } = rules
  const places = placesIn(content)
  const numbered = counter(rules)
  const ids: Anchors['ids'] = []
  const tolerated: string[] = []
  for (const heading of places.headings) {
    const { text, title, source, id, form, at } = heading
    if (isGitHub && form === 'buried') continue
    if (isGitHub) ids.push(...[numbered(slug(text)), id ?? []].flat().map((one) => ({ id: one, at })))
    else if (form === 'markdown') ids.push({ id: id ?? numbered(slug(title)), at })
    else tolerated.push(id ?? slug(title))
    const readings = isGitHub
      ? [text.trim()]
      : id
        ? [text]
        : [title.trim(), withoutEmoji(title).trim(), source]
    tolerated.push(...readings.map(slug), ...(variants?.(heading) ?? []))
  }
  ids.push(...[...places.ids, ...(rules.more?.(content) ?? [])].map((id) => ({ id })))
  const known = new Set(ids.map(({ id }) => id))
  return {
    ids: ids.map((anchor) => ({ ...anchor, id: anchor.id.toLowerCase() })),
    tolerated: [...new Set(tolerated)].filter((id) => !known.has(id)).map((id) => id.toLowerCase()),
    isOpen: rules.includes?.test(withoutFences(content.text)) ?? false,
  }
}

/** Only good enough to tell a directive from an example of one. MyST's directives are fences themselves. */
const withoutFences = (text: string): string => text.replace(/^(`{3,})(?![`{]|mdx-code-block)[^]*?^\1/gm, '')

export const defineAnchors = (rules: AnchorRules): AnchorStyle => ({
  ...rules,
  query: defineQuery(`anchors.${rules.name}`, (content) => anchorsOf(content, rules)),
})

export const GITHUB_ANCHORS = defineAnchors({
  name: 'github',
  slug: githubSlug,
  isGitHub: true,
  // Footnotes, and the cross-references of Pandoc, Quarto and spec-md.
  always: /^((user-content-)?fn(ref)?-.+|(sec|fig|tbl|eq)[-:].+)$/,
  // GitHub writes every id with this prefix, and follows links with or without it.
  fold: (fragment) => fragment.replace(/^user-content-/, ''),
})

/** The top, lines of the source, and a browser's search for text. */
const IN_ANY_PAGE = /^(|top|l\d+(c\d+)?(-l\d+(c\d+)?)?|.*:~:.*)$/

/** The anchors of a document's headings and HTML, in lower case. */
export const anchorsIn = (content: Content, style = GITHUB_ANCHORS): readonly string[] =>
  content.read(style.query).ids.map(({ id }) => id)

const matcher = (fragment: string, { fold = (id) => id }: AnchorStyle): ((id: string) => boolean) => {
  const wanted = fold(fragment.toLowerCase().normalize())
  return (id) => fold(id.normalize()) === wanted
}

/** The heading that a decoded fragment leads to. */
export function headingAt(content: Content, fragment: string, style = GITHUB_ANCHORS): Span | undefined {
  const matches = matcher(fragment, style)
  return content.read(style.query).ids.find(({ id }) => matches(id))?.at
}

/** Whether a link with this decoded fragment leads to a place in the document, or may. */
export function hasAnchor(content: Content, fragment: string, style = GITHUB_ANCHORS): boolean {
  return showsAnchor(content, fragment, style) || content.read(style.query).isOpen
}

/** The same, by the document's own text, whatever it includes. */
export function showsAnchor(content: Content, fragment: string, style: AnchorStyle): boolean {
  const lower = fragment.toLowerCase()
  if (IN_ANY_PAGE.test(lower) || style.always?.test(lower)) return true
  const { ids, tolerated } = content.read(style.query)
  if (ids.some(({ id }) => id === lower)) return true
  const matches = matcher(fragment, style)
  return ids.some(({ id }) => matches(id)) || tolerated.some(matches)
}
