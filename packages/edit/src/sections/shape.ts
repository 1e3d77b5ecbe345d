// What a change to a section must not take from a document: required headings, and the shape of its sections.
import {
  findingsFor,
  findSection,
  sectionKey,
  toList,
  type Context,
  type Document,
  type Repository,
} from '@agency-lint/engine'
import { outcomeFault } from '../agency/records.ts'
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

/** By section, an ERROR that `--check-body` finds in it. The checks are asked directly, as a finding has no subject. */
function shapeFaults({ repo, document }: Version): Map<string, string> {
  const { path } = document
  const faults = new Map(outcomeFault(document))
  for (const { check, options } of repo.policy.rules.filter((rule) => rule.check.optIn === 'check-body')) {
    const context: Context = { repo, options, check, findingsOf: () => [] }
    const subjects = [...check.each(context)].filter((subject) => subject.path === path)
    for (const problem of subjects.flatMap((subject) => [...check.judge(subject, context)])) {
      if (findingsFor(repo, check, path, [problem]).some(({ level }) => level === 'ERROR'))
        faults.set(sectionKey(toList(problem.subject)[0] ?? ''), problem.message)
    }
  }
  return faults
}
