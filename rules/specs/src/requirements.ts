// The headings of an OpenSpec file, read as OpenSpec reads them.
import { defineQuery, select, spanOf, type Span } from '@agency-lint/engine/rules'

export interface Section {
  title: string
  /** For a section of a delta: `added`, `modified`, `removed` or `renamed`. */
  operation: string | undefined
  at: Span
}

export interface Requirement {
  name: string
  section: Section | undefined
  at: Span
}

const OPERATION = /^(added|modified|removed|renamed)\s+requirements$/i
const REQUIREMENT = /^requirement:\s*(.+)/i
const RENAMED_TO = /^TO:\s*`?###\s*Requirement:\s*(.+?)`?\s*$/i

/** Names are taken from the source, since OpenSpec compares them with their marks. */
export const structure = defineQuery('specs/structure', ({ tree, text }) => {
  const sections: Section[] = []
  const requirements: Requirement[] = []
  for (const heading of tree.children.filter((node) => node.type === 'heading')) {
    const at = spanOf(heading)
    const title = /^#+\s+(.*\S)/.exec(text.slice(at.start, at.end))?.[1]
    if (title === undefined) continue
    if (heading.depth === 2)
      sections.push({ title, operation: OPERATION.exec(title)?.[1]?.toLowerCase(), at })
    const name = heading.depth === 3 ? REQUIREMENT.exec(title)?.[1] : undefined
    if (name !== undefined) requirements.push({ name, section: sections.at(-1), at })
  }
  const newNames = select(tree, 'paragraph')
    .map(spanOf)
    .flatMap(({ start, end }) => text.slice(start, end).split('\n'))
    .flatMap((line) => RENAMED_TO.exec(line.trim())?.[1]?.trim() ?? [])
  return { sections, requirements, newNames }
})
