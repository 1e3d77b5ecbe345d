import { basename, defineCheck, defineQuery, groupBy } from '@agency-lint/engine/rules'
import { nygardRecord } from '../examples.ts'
import { decides, soundsLikeMaterial } from './files.ts'
import { unlessHabit } from './habit.ts'
import { logsOf, type DecisionRecord } from './records.ts'

/** This many records in a row without a status date from a time when the log had none. */
const PERIOD = 3

/** MADR's template marks the line with a comment. */
const IS_OPTIONAL = defineQuery('adr/status-optional', ({ text }) =>
  /^\W*status\b.*\boptional\b/im.test(text),
)

export default defineCheck({
  code: 'ADR.STATUS_MISSING',
  name: 'adr/status-missing',
  tier: 'advisory',
  docs: {
    summary: 'In a log where most records have a status, every record has one.',
    details:
      'A status is optional in MADR, so a log whose template says so, or that often does without, is not asked for one. Nor is a draft with the number 0, or a page without a Decision section, ' +
      'nor are three or more records in a row, which were written to another template.',
    example: {
      given: { ...nygardRecord(1), ...nygardRecord(2) },
      failing: nygardRecord(3, null),
      passing: nygardRecord(3),
    },
  },
  each: ({ repo }) =>
    logsOf(repo).flatMap(({ records }) =>
      [...groupBy(records, ({ folder, name }) => `${folder}/${name.series}`).values()].flatMap(withoutStatus),
    ),
  *judge({ folder }, { repo }) {
    if (
      repo
        .filesIn(folder)
        .some((path) => /template/i.test(basename(path)) && repo.document(path)?.read(IS_OPTIONAL))
    )
      return
    yield {
      message:
        'the record has no status, unlike most in its log; say whether it is proposed, accepted or no longer in force',
    }
  },
})

function withoutStatus(records: readonly DecisionRecord[]): DecisionRecord[] {
  if (records.filter(({ status }) => status).length <= records.length / 2) return []
  const inOrder = records
    .filter(({ name }) => name.number !== '0')
    .sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }))
  const inPeriod = new Set(
    inOrder
      .map((_, start) => inOrder.slice(start, start + PERIOD))
      .filter((row) => row.length === PERIOD && row.every(({ status }) => !status))
      .flat(),
  )
  const lacking = inOrder.filter(({ status, hasUnreadStatus }) => !status && !hasUnreadStatus)
  return unlessHabit(lacking, records.length).filter(
    (record) => !inPeriod.has(record) && decides(record.document) && !soundsLikeMaterial(record.name),
  )
}
