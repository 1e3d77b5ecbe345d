import { defineCheck, quote, sectionKey, sectionsOf, tablesWith } from '@agency-lint/engine/rules'
import { plan } from './examples.ts'
import { PLAN } from './records.ts'

const TRACKED = ['tasks', 'required tests']
const TASKS = '## Tasks\n\n| Task | Status |\n| --- | --- |\n'

export default defineCheck({
  code: 'POOL.DONE_OPEN',
  name: 'work-pool/done-open',
  tier: 'strict',
  docs: {
    summary: 'In a plan that is `done`, every row under Tasks and Required Tests is `done`.',
    details: 'Only tables with a Status column count, those below sub-headings included.',
    example: {
      failing: plan('done', `${TASKS}| Light the quay | not-started |\n`),
      passing: plan('done', `${TASKS}| Light the quay | done |\n`),
    },
  },
  each: ({ repo }) => repo.entries(PLAN).filter(({ state }) => state === 'done'),
  *judge({ document }) {
    const sections = sectionsOf(document.outline).filter(({ heading }) =>
      TRACKED.includes(sectionKey(heading.text)),
    )
    for (const { header, rows, start } of tablesWith(document, ['status'])) {
      const section = sections.find(({ heading, end }) => heading.start < start && start < end)
      if (!section) continue
      for (const row of rows) {
        const status = row.cells[header.indexOf('status')] ?? ''
        if (status.toLowerCase() === 'done' || row.cells.every((cell) => cell === '')) continue
        yield {
          message: `the plan is done, but a row under ${section.heading.text} has ${status ? `the status ${quote(status)}` : 'no status'}; finish it, or move it to a new item`,
          at: row,
          subject: row.cells.join('|'),
        }
      }
    }
  },
})
