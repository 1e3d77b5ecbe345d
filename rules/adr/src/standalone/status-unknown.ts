import { defineCheck, groupBy, listOf, quote } from '@agency-lint/engine/rules'
import { nygardRecord } from '../examples.ts'
import { logsOf, type DecisionRecord, type Log } from './records.ts'
import { isUnfilled, misspeltIn, STATUS_CLASSES, statusWords } from './status.ts'

/** From this many records on, a word is the team's own term. */
const HOUSE_TERM = 3

export default defineCheck({
  code: 'ADR.STATUS_UNKNOWN',
  name: 'adr/status-unknown',
  tier: 'advisory',
  docs: {
    summary: "A status is neither misspelt nor a template's list of choices.",
    details:
      'A word is misspelt if it is one letter away from a known status, as `Acepted` is. Any other word is taken for a house term, ' +
      'and so is one that three records of a log use. A log whose statuses are mostly unknown is taken to be in another language.',
    example: {
      given: { ...nygardRecord(1), ...nygardRecord(2) },
      failing: nygardRecord(3, 'Acepted'),
      passing: nygardRecord(3),
    },
  },
  each: ({ repo }) => logsOf(repo).flatMap(inCommonTerms),
  *judge({ status }) {
    if (!status || status.class) return
    const { text, at } = status
    const meant = misspeltIn(text)
    if (isUnfilled(text))
      yield {
        message: `the status ${quote(text)} is still a list of choices; write ${listOf(STATUS_CLASSES, 'or')}`,
        at,
      }
    else if (meant)
      yield { message: `the status ${quote(text)} is not known; did you mean ${quote(meant)}?`, at }
  },
})

/** The records with a status, unless that is a house term or the log is in another language. */
function inCommonTerms({ records }: Log): DecisionRecord[] {
  const known = records.filter(({ status }) => status?.class)
  const unknown = records.filter(({ status }) => status && !status.class)
  if (known.length <= unknown.length) return []
  const byWord = groupBy(unknown, ({ status }) => statusWords(status?.text ?? '')[0])
  return [...known, ...[...byWord.values()].filter(({ length }) => length < HOUSE_TERM).flat()]
}
