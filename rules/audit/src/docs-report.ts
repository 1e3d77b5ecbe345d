import { compareText, countOf, markdownTable, type Report } from '@agency-lint/engine/rules'
import { DOC, pathOf, specOf, STATES, unlistedDocuments } from './documents.ts'

export const docsReport: Report = {
  name: 'docs',
  make(repo) {
    const all = repo.entries(DOC)
    const entries = all
      .filter(({ fields }) => fields.root?.type === 'mapping')
      .map((entry) => {
        const known = (key: string): string | null => entry.value(key) ?? null
        return {
          id: known('id'),
          path: pathOf(entry) ?? null,
          type: known('type'),
          owner: known('owner'),
          state: known('state'),
          reviewer: known('reviewer'),
          criteria: specOf(entry, repo)?.criteria ?? [],
        }
      })
      .sort((a, b) => compareText(a.path ?? '', b.path ?? ''))
    const unlisted = unlistedDocuments(repo)
    const totals = Object.fromEntries(
      STATES.map((state) => [state, all.filter((entry) => entry.state === state).length]),
    )

    const rows = entries.map(({ path, id, type, owner, state, reviewer, criteria }) =>
      [path, id, type, owner, state, reviewer, criteria.join('; ')].map((cell) => cell ?? ''),
    )
    const counts = Object.entries(totals).map(([state, count]) => `${count} ${state}`)
    const isSound = all.every(({ problem, violations }) => !problem && violations.length === 0)
    const blocks = [
      markdownTable(['Document', 'Id', 'Type', 'Owner', 'State', 'Reviewer', 'Criteria'], rows),
      ...(unlisted.length > 0
        ? [
            markdownTable(
              ['Unlisted'],
              unlisted.map((path) => [path]),
            ),
          ]
        : []),
      `${countOf(entries.length, 'entry', 'entries')}: ${counts.join(', ')}. ${countOf(unlisted.length, 'unlisted document')}.`,
      ...(isSound ? [] : ['What is malformed in the registry is left out; `agency-lint` reports it.']),
    ]
    return { json: { entries, unlisted, totals }, markdown: blocks.join('\n\n') }
  },
}
