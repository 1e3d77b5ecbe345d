// What a change to a section must not take from a document: required headings, and the shape of its sections.
import {
  requirementsOf,
  sectionKey,
  sectionRules,
  sectionsOf,
  type Document,
  type Heading,
  type Repository,
  type SectionRule,
} from '@agency-lint/engine'
import { kindsOf } from '../kinds.ts'

export const headingFor = (
  { outline }: Document,
  { name, level }: Required<SectionRule>,
): Heading | undefined =>
  sectionsOf(outline, level).find(({ heading }) => sectionKey(heading.text) === sectionKey(name))?.heading

/** The first thing that `after` would lack. Each repository has its own version of the document. */
export function lossBetween(before: Version, after: Version): string | undefined {
  const gone = requiredHeadings(before).find(
    (rule) => !rule.optional && headingFor(before.document, rule) && !headingFor(after.document, rule),
  )
  if (gone) return `must have the section ${gone.name}`
  const faults = shapeFaults(after)
  const old = faults.size > 0 ? shapeFaults(before) : faults
  const [, fault] = [...faults].find(([section]) => !old.has(section)) ?? []
  return fault && `would be out of shape: ${fault}`
}

interface Version {
  repo: Repository
  document: Document
}

function requiredHeadings({ repo, document }: Version): Required<SectionRule>[] {
  return kindsOf(repo, document).flatMap((kind) => {
    const entry = repo.entriesIn(document.path).find((candidate) => candidate.kind === kind)
    return (entry ? requirementsOf(entry) : [kind]).flatMap((part) => sectionRules(part, repo, entry))
  })
}

const shapeFaults = ({ repo, document }: Version): Map<string, string> =>
  new Map(repo.policy.conventions.flatMap((one) => [...(one.shapeFaults?.(document, repo) ?? [])]))
