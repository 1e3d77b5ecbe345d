import { findFences } from '../data/frontmatter.ts'
import { defineQuery, type Content } from '../files/query.ts'
import { select, spanOf } from '../markdown/nodes.ts'
import { sectionKey, sectionsOf } from '../markdown/sections.ts'
import type { ForbidRule } from '../model/kind.ts'
import { mayRequire, requirementsOf } from '../model/requirements.ts'
import { linesOf, type Span } from '../text/span.ts'
import { quote } from '../util/wording.ts'
import type { Mechanism } from './mechanism.ts'

/** Its reason may well quote what it excuses. */
const DIRECTIVE = /^\s*<!--\s*agency-lint-/

/** No line of a body matches a pattern that its kind forbids. */
export const forbidden: Mechanism = {
  faults: ['forbidden'],
  appliesTo: (kind) => mayRequire(kind, 'forbid'),
  *findIn(entry) {
    const { path, document, problem } = entry
    if (problem || !['markdown', 'text'].includes(document.format)) return
    const seen = new Set<number>()
    for (const { forbid = [], because } of requirementsOf(entry)) {
      for (const rule of forbid) {
        const name = `forbidden.${JSON.stringify([String(rule.text), rule.section])}`
        const where = `${rule.section ? ` in ${rule.section}` : ''}${because ? ` while ${because}` : ''}`
        for (const { text, at } of document.read(defineQuery(name, (content) => matchesIn(content, rule)))) {
          if (seen.has(at.start)) continue
          seen.add(at.start)
          const message = `${quote(text)} is not allowed${where}; ${rule.message ?? 'remove or reword it'}`
          yield { fault: 'forbidden', path, entry, message, at, subject: text }
        }
      }
    }
  },
}

/** The first in each line. */
function matchesIn(content: Content, { text: pattern, section }: ForbidRule): { text: string; at: Span }[] {
  const body = findFences(content.text)?.blockEnd ?? 0
  const found = linesOf(content.text.replace(/\n$/, '')).flatMap(({ text, start }) => {
    const match = start < body || DIRECTIVE.test(text) ? null : pattern.exec(text)
    const from = start + (match?.index ?? 0)
    return match ? { text: match[0], at: content.spanAt(from, from + match[0].length) } : []
  })
  if (found.length === 0) return found

  const code = select(content.tree, 'code').map(spanOf)
  const sections = sectionsOf(content.outline, 'any').filter(
    ({ heading }) => sectionKey(heading.text) === sectionKey(section ?? ''),
  )
  return found.filter(
    ({ at }) =>
      !code.some(({ line, end }) => line <= at.line && at.start < end) &&
      (section === undefined ||
        sections.some(({ heading, end }) => heading.end <= at.start && at.start < end)),
  )
}
