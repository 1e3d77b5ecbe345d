// The shape that `section` keeps a section in.
import {
  codePoints,
  findingsFor,
  oneLine,
  sectionIn,
  sectionKey,
  toList,
  visibleText,
  type Context,
  type Document,
  type Repository,
} from '@agency-lint/engine'

const OUTCOME = 'Decision Outcome'
const SHORTEST_OUTCOME = 20

/** The section and what is wrong with it, if a record's outcome is not prose. */
function outcomeFault(document: Document): [string, string][] {
  const isRecord = document.fields.text('type') === 'adr' || document.fields.has('adr_id')
  const blocks = isRecord ? sectionIn(document.tree, OUTCOME)?.blocks : undefined
  if (!blocks) return []
  const prose = blocks.filter(({ type }) => type === 'paragraph').map((node) => visibleText(node))
  const isProse =
    codePoints(oneLine(prose.join(' '))) >= SHORTEST_OUTCOME && !blocks.some(({ type }) => type === 'list')
  const fault = `${OUTCOME} must be prose of at least ${SHORTEST_OUTCOME} characters, without a list`
  return isProse ? [] : [[sectionKey(OUTCOME), fault]]
}

/** By section, an ERROR that `--check-body` finds in it. The checks are asked directly, as a finding has no subject. */
export function shapeFaults(document: Document, repo: Repository): Map<string, string> {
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
