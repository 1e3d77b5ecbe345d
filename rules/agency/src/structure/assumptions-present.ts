import { defineCheck } from '@agency-lint/engine/rules'
import { opensDynamic } from '../dynamic-markers.ts'
import { isBehind, LOG, readmesOf, readmeWith } from './assumptions.ts'

export default defineCheck({
  code: 'ASSUMPTION.LOG.MISSING',
  name: 'structure/assumptions-present',
  tier: 'advisory',
  docs: {
    summary: 'The readme of a task or research workspace has a section Assumptions Log.',
    details: 'It tells whoever comes next what was taken for granted and never checked.',
    example: {
      failing: readmeWith('# Paint'),
      passing: readmeWith(`# Paint\n\n## ${LOG}\n\n- The hull is dry by May.`),
    },
  },
  each: readmesOf,
  *judge({ heading, readme, task }) {
    if (heading) return
    // It is a static section, so at the end of a partitioned readme it would be misplaced.
    const begin = readme.document.outline.comments.find(opensDynamic)
    const where = begin ? ` above <!-- ${begin.text} -->` : ''
    const then = isBehind({ readme, task }) ? ', and set updated to today' : ''
    yield {
      message: `the section ${LOG} is missing; add "## ${LOG}"${where}, with "(none)" if nothing was assumed${then}`,
      subject: LOG,
    }
  },
})
