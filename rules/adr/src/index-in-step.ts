import {
  addEntry,
  defineCheck,
  groupBy,
  quote,
  replace,
  type Entry,
  type Problem,
} from '@agency-lint/engine/rules'
import { indexEntry } from './agency/index-entry.ts'
import { agencyRecord, UTC } from './examples.ts'
import { firstOfEach } from './first-of-each.ts'
import type { Row } from './index-rows.ts'
import { agencyIndex, standaloneIndexes, type Index } from './indexes.ts'
import { unlessHabit } from './standalone/habit.ts'
import { pathFrom, type DecisionRecord } from './standalone/records.ts'
import { classesIn, classOf } from './standalone/status.ts'

const exampleIndex = (status: string): Record<string, string> => ({
  'decisions/readme.md': `---\ntype: index\n---\n\n- ${indexEntry(UTC, 'How times are stored.', status)}\n`,
})

export default defineCheck({
  code: 'ADR.INDEX',
  name: 'adr/index-in-step',
  tier: 'advisory',
  docs: {
    summary: 'An index of records links every one, and gives none a wrong status.',
    details:
      'In the `agency` layout the index is `decisions/readme.md`, and an entry may state `adr_status: X`.\n\n' +
      "In other logs it is the folder's `README.md`, `index.md` or `toc.md`, or a `README.md` or `DECISIONS.md` above it, if that lists at least two records and at least " +
      'half of them, and statuses are read from a Status column. It may leave out number 0, and all records of a status other than accepted. ' +
      'An index that habitually leaves records out, or differs from them, is not judged for that.',
    fix: 'In the `agency` layout, adds the missing entry or corrects its status.',
    example: {
      given: agencyRecord(UTC),
      failing: exampleIndex('Proposed'),
      passing: exampleIndex('Accepted'),
    },
  },
  *each({ repo }) {
    const agency = agencyIndex(repo)
    if (agency) yield { path: agency.path, problems: inAgency(agency) }
    for (const [path, indexes] of groupBy(standaloneIndexes(repo), (index) => index.path))
      yield { path, problems: indexes.flatMap(inLog) }
  },
  judge: ({ problems }) => firstOfEach(problems, ({ subject }) => subject),
})

const unlisted = (name: string): Problem => ({
  message: `${name} is not listed here; add an entry that links it`,
  subject: name,
})

const misstated = (name: string, listed: NonNullable<Row['status']>, actual: string): Problem => ({
  message: `${name} is listed as ${quote(listed.text)}, but the record is ${actual}; correct the entry`,
  at: listed.at,
  subject: name,
})

function inAgency(index: Index<Entry>): Problem[] {
  const { document, records, linked, rows } = index
  const missing = records
    .filter((record) => !linked.has(record))
    .map((record) => {
      const entry = indexEntry(record.path, record.value('summary'), record.state)
      const fix = {
        title: `list ${record.path}`,
        splices: () => [addEntry(document, rows.at(-1)?.row.at, entry)],
      }
      return { ...unlisted(pathFrom(index, record)), fix }
    })
  const wrong = rows.flatMap(({ row: { type, status }, record }) => {
    const { state } = record
    if (type !== 'item' || !status || state === undefined || status.text === state) return []
    const fix = { title: `list ${record.path} as ${state}`, splices: () => [replace(status.at, state)] }
    return { ...misstated(pathFrom(index, record), status, state), fix }
  })
  return [...missing, ...wrong]
}

function inLog(index: Index<DecisionRecord>): Problem[] {
  const { records, linked, rows } = index
  const classesListed = new Set([...linked].map(({ status }) => status?.class))
  const isExpected = ({ name, status }: DecisionRecord): boolean =>
    name.number !== '0' && (!status?.class || status.class === 'accepted' || classesListed.has(status.class))
  const missing = records.filter((record) => !linked.has(record) && isExpected(record))
  const wrong = rows.flatMap(({ row: { type, status, number }, record }) => {
    // The row of a record that is gone links the one that took over.
    if (number !== undefined && record.name.number !== undefined && number !== Number(record.name.digits))
      return []
    const actual = record.status?.class
    return type === 'row' && status && actual && contradicts(status.text, record)
      ? misstated(pathFrom(index, record), status, actual)
      : []
  })
  // An index that leaves much out is a selection, and a column that often differs tracks something else.
  return [
    ...unlessHabit(missing, records.length).map((record) => unlisted(pathFrom(index, record))),
    ...unlessHabit(wrong, rows.length),
  ]
}

/** These tell of the work that a decision asks for as often as of the decision. */
const PROGRESS = /^\P{L}*(in progress|pending|deferred|postponed|on hold|open|wip)\b/iu

function contradicts(cell: string, { status, declarations }: DecisionRecord): boolean {
  const [listed, actual] = [classOf(cell), status?.class]
  if (!listed || !status || !actual || listed === actual) return false
  const both = [cell, status.text]
  if (
    [listed, actual].includes('accepted') &&
    both.some((text) => PROGRESS.test(text) || /\bpart/i.test(text))
  )
    return false
  // Either side may say two things: "Accepted, superseded by 9", or "Deprecated. Replaced by 9".
  const isRetired = listed !== 'accepted' && listed !== 'proposed'
  const saysSo =
    classesIn(status.text).includes(listed) || declarations.some(({ role }) => role === 'successor')
  return !classesIn(cell).includes(actual) && !(isRetired && saysSo)
}
