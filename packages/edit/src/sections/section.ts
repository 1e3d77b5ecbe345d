// `section`: one operation on one section, unless it would harm the document or those that link to it.
import {
  headingAt,
  listOf,
  parseMarkdown,
  quote,
  resolverOf,
  UserError,
  whyLocked,
  type Document,
  type ParserName,
  type Plan,
  type Repository,
} from '@agency-lint/engine'
import { markdownOf } from '../kinds.ts'
import { afterPlan, splicePlan } from '../plan.ts'
import { sectionAt, sectionsIn, type Address, type PlacedSection } from './locate.ts'
import { lossBetween } from './shape.ts'
import { sectionSplices, type SectionOperation } from './splices.ts'

/** The shape of sections is judged only in a repository that was opened with every opt-in check on. */
export function planSection(
  repo: Repository,
  document: Document,
  { name, ...address }: Address & { name: string },
  operation: SectionOperation,
): Plan {
  const { path } = document
  const refuse = (reason: string | undefined, exitCode: number): void => {
    if (reason) throw new UserError(`${path} ${reason}`, exitCode)
  }
  refuse(document.problem?.message, 3)
  const section = sectionAt(document, name, address)
  const { depth } = section.heading
  const plan = splicePlan(document, sectionSplices(document, section, operation, repo.reader.parser))
  const refuseLocked = (after?: Document): void => {
    const refusal = whyLocked(repo, path, { type: 'rewrite', after })
    if (refusal) throw new UserError(refusal, 6)
  }
  refuseLocked()
  if (plan.files.size === 0) return plan

  const next = afterPlan(repo, plan)
  const after = next.document(path) as Document
  refuseLocked(after)
  refuse(whyLinked(repo, document, section, operation), 6)
  refuse(after.problem && `would be unreadable: it ${after.problem.message}`, 4)
  refuse('text' in operation ? whyUnfit(operation.text, depth, repo.reader.parser) : undefined, 4)
  if (
    sectionsIn(after, depth).length !==
    sectionsIn(document, depth).length + (SECTIONS_ADDED[operation.type] ?? 0)
  )
    refuse('would have text run into a heading; put a blank line above the next heading first', 4)
  refuse(lossBetween({ repo, document }, { repo: next, document: after }), 4)
  return plan
}

const SECTIONS_ADDED: Partial<Record<SectionOperation['type'], number>> = {
  'insert-after': 1,
  'insert-before': 1,
  delete: -1,
}

function whyLinked(
  repo: Repository,
  document: Document,
  section: PlacedSection,
  { type }: SectionOperation,
): string | undefined {
  if (type !== 'rename' && type !== 'delete') return undefined
  // A deleted section takes its sub-headings with it.
  const end = type === 'delete' ? section.end : section.bodyStart
  const resolver = resolverOf(repo)
  const linksThere = (other: Document): boolean =>
    resolver.linksIn(other).some((link) => {
      const target = resolver.resolve(other.path, link)
      const page = target?.fragment ? resolver.pageOf(other.path, target) : undefined
      const heading = page?.document === document && headingAt(document, target?.fragment ?? '', page.style)
      return heading && heading.start >= section.heading.start && heading.start < end
    })
  const linking = markdownOf(repo).filter((other) => other !== document && linksThere(other))
  if (linking.length === 0) return undefined
  const paths = listOf(linking.map(({ path }) => path))
  return `has links to ${quote(section.heading.text)} from ${paths} (T3); repoint them first`
}

/** Text fits into a section if it opens none, and a heading after it is still a heading. */
function whyUnfit(text: string, depth: number, parser: ParserName): string | undefined {
  // The first line is blank, so that a leading `---` is not taken for frontmatter.
  const blocks = parseMarkdown(`\n${text}\n\n# end`, parser).children
  if (blocks.pop()?.type !== 'heading')
    return 'cannot take text with an unclosed code fence or comment; close it'
  return blocks.some((node) => node.type === 'heading' && node.depth <= depth)
    ? `cannot take a heading of level ${listOf(['1', '2', '3', '4', '5', '6'].slice(0, depth), 'or')} inside a section; use ${'#'.repeat(depth + 1)}, or --insert-after`
    : undefined
}
