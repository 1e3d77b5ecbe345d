import { defineCheck, defineQuery, findSection, withoutComments } from '@agency-lint/engine/rules'
import { LOG, readmesWithLog, readmeWith } from './assumptions.ts'

const isBlank = defineQuery('structure/blank-assumptions', ({ outline, text }) => {
  const section = findSection(outline, LOG)
  return section !== undefined && withoutComments(text.slice(section.heading.end, section.end)).trim() === ''
})

export default defineCheck({
  code: 'ASSUMPTION.LOG.EMPTY',
  name: 'structure/assumptions-filled',
  tier: 'advisory',
  docs: {
    summary: 'An Assumptions Log contains more than white space and comments.',
    details: 'The line `(none)` is enough. It tells a log without assumptions from one that was forgotten.',
    example: {
      failing: readmeWith(`## ${LOG}\n\n<!-- fill in -->`),
      passing: readmeWith(`## ${LOG}\n\n(none)`),
    },
  },
  each: readmesWithLog,
  *judge({ readme, heading }) {
    if (readme.document.read(isBlank))
      yield { message: `the section ${LOG} is empty; list what was assumed, or write "(none)"`, at: heading }
  },
})
