// What a change to a section must not take from a document: required headings, and the shape of its sections.
import { findSection, type Document, type Repository } from '@agency-lint/engine'
import { kindsOf } from '../kinds.ts'

/** The first thing that `after` would lack. Each repository holds its own version of the document. */
export function lossBetween(before: Version, after: Version): string | undefined {
  const has = ({ document }: Version, name: string): boolean =>
    findSection(document.outline, name) !== undefined
  const gone = requiredHeadings(before).find((name) => has(before, name) && !has(after, name))
  if (gone !== undefined) return `must have the section ${gone}`
  const faults = shapeFaults(after)
  const old = faults.size > 0 ? shapeFaults(before) : faults
  const [, fault] = [...faults].find(([section]) => !old.has(section)) ?? []
  return fault && `would be out of shape: ${fault}`
}

interface Version {
  repo: Repository
  document: Document
}

function requiredHeadings({ repo, document }: Version): string[] {
  return kindsOf(repo, document).flatMap((kind) => {
    const { sections = [] } = kind
    if (typeof sections !== 'function') return sections
    return repo
      .entriesIn(document.path)
      .flatMap((entry) => (entry.kind === kind ? sections(entry, repo) : []))
  })
}

const shapeFaults = ({ repo, document }: Version): Map<string, string> =>
  new Map(repo.policy.conventions.flatMap((one) => [...(one.shapeFaults?.(document, repo) ?? [])]))
