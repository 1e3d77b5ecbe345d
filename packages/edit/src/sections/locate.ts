// Sections as the commands see them: with an anchor line above, and exact bounds.
import {
  countOf,
  lineEnd,
  lineStart,
  oneLine,
  quote,
  sectionKey,
  sectionsOf,
  spanOf,
  suggest,
  UserError,
  type Document,
  type Heading,
} from '@agency-lint/engine'

export interface PlacedSection {
  heading: Heading
  /** The heading's text as written, without its marks. */
  title: { start: number; end: number; text: string }
  anchor: string | undefined
  /** The start of its anchor line, or else of its heading's. */
  start: number
  /** The line after the heading. */
  bodyStart: number
  end: number
}

/** Picks one of several sections with the same name. */
export interface Address {
  nth?: number
  anchor?: string
}

export function sectionsIn(document: Document, level: number | 'any' = 2): PlacedSection[] {
  const { text, outline, tree } = document
  const inlineAt = new Map(
    tree.children.flatMap((node) =>
      node.type === 'heading' ? [[spanOf(node).start, node.children] as const] : [],
    ),
  )
  return sectionsOf(outline, level).map(({ heading, end }) => {
    const inline = (inlineAt.get(heading.start) ?? []).map(spanOf)
    const range = { start: inline[0]?.start ?? heading.end, end: inline.at(-1)?.end ?? heading.end }
    const title = { ...range, text: text.slice(range.start, range.end).replaceAll('\n', ' ') }
    return {
      heading,
      title,
      ...topOf(document, heading.start),
      bodyStart: Math.min(lineEnd(text, heading.end) + 1, text.length),
      end: end === Infinity ? text.length : topOf(document, end).start,
    }
  })
}

/** Where the heading at `offset` begins, its anchor line included. */
function topOf({ text, outline }: Document, offset: number): Pick<PlacedSection, 'anchor' | 'start'> {
  const own = lineStart(text, offset)
  const end = text.slice(0, own).trimEnd().length
  const start = lineStart(text, end)
  const fillsLine = (part: { start: number; end: number }): boolean =>
    part.start >= start && part.start < end && part.end >= end && text.slice(start, part.start).trim() === ''
  const mark =
    outline.comments.find(fillsLine) ?? outline.headings.find((one) => one.depth === 1 && fillsLine(one))
  const anchor = /^anchor:\s*(\S.*)$/.exec(mark?.text ?? '')?.[1]
  return { anchor, start: anchor === undefined ? own : start }
}

/** Every section of that name: those of level 2, or if there is none, of any. `### Name` says which. Throws if there is none. */
export function sectionsNamed(document: Document, name: string): [PlacedSection, ...PlacedSection[]] {
  const [, marks, words = name] = /^(#{1,6}) +(.*)/.exec(name) ?? []
  const all = sectionsIn(document, marks?.length ?? 'any')
  const named = all.filter(({ heading, title }) =>
    [heading.text, title.text].some((text) => sectionKey(text) === sectionKey(words)),
  )
  const main = named.filter(({ heading }) => heading.depth === 2)
  const [first, ...others] = main.length > 0 ? main : named
  if (first) return [first, ...others]
  const names = all.map(({ heading }) => oneLine(heading.text))
  throw new UserError(`${document.path} has no section ${quote(name)}${suggest(name, names)}`, 3)
}

/** The one section that a name and an address mean. */
export function sectionAt(document: Document, name: string, { nth, anchor }: Address): PlacedSection {
  const named = sectionsNamed(document, name)
  const fitting = named.filter(
    (section, index) =>
      (nth ?? index + 1) === index + 1 && (anchor === undefined || section.anchor === anchor),
  )
  const found = `${document.path} has ${countOf(named.length, 'section')} ${quote(name)}`
  const [section, other] = fitting
  if (!section)
    throw new UserError(
      `${found}, and ${anchor === undefined ? `no number ${nth ?? 1}` : `none with the anchor ${quote(anchor)}`}`,
      3,
    )
  if (other)
    throw new UserError(`${found}; pick one with --nth${anchor === undefined ? ' or --anchor' : ''}`, 5)
  return section
}
