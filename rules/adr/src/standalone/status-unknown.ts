import { defineCheck, groupBy, listOf, quote } from '@agency-lint/engine/rules'
import { nygardRecord } from '../examples.ts'
import { logsOf, type DecisionRecord, type Log } from './records.ts'
import { isUnfilled, STATUS_CLASSES, statusWords } from './status.ts'

/** From this many records on, a word is the team's own term. */
const HOUSE_TERM = 3

export default defineCheck({
  code: 'ADR.STATUS_UNKNOWN',
  name: 'adr/status-unknown',
  tier: 'advisory',
  docs: {
    summary: 'A status opens with a word that says whether the decision holds.',
    details:
      "This finds slips, and a template's list of choices that was never filled in. The usual synonyms are known. " +
      'A word that three records of a log use is taken for a house term, and a log whose statuses are mostly unknown for one in another language.',
    example: {
      given: { ...nygardRecord(1), ...nygardRecord(2) },
      failing: nygardRecord(3, 'Acepted'),
      passing: nygardRecord(3),
    },
  },
  each: ({ repo }) => logsOf(repo).flatMap(inCommonTerms),
  *judge({ status }) {
    if (!status || status.class) return
    const found = isUnfilled(status.text) ? 'is still a list of choices' : 'is not known'
    yield {
      message: `the status ${quote(status.text)} ${found}; write ${listOf(STATUS_CLASSES, 'or')}`,
      at: status.at,
    }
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
