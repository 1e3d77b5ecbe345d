import { defineCheck, isDay, unmarked } from '@agency-lint/engine/rules'
import { standaloneRecords } from './records.ts'

export default defineCheck({
  code: 'ADR.DATE',
  name: 'adr/impossible-date',
  tier: 'advisory',
  docs: {
    summary: "A record's date, if it is written `YYYY-MM-DD`, is a day of the calendar.",
    details: 'Day and month are easily swapped. Other formats, and a record without a date, are fine.',
    example: {
      failing: { 'docs/adr/0001-times.md': '# 1. Store times\n\nDate: 2026-14-03\n' },
      passing: { 'docs/adr/0001-times.md': '# 1. Store times\n\nDate: 2026-03-14\n' },
    },
  },
  each: ({ repo }) => standaloneRecords(repo),
  *judge({ date }) {
    const day = /^\d{4}-\d\d-\d\d(?!\d)/.exec(unmarked(date?.text ?? ''))?.[0]
    if (day === undefined || isDay(day)) return
    yield {
      message: `the date ${day} is no day of the calendar; write a real one as YYYY-MM-DD`,
      at: date?.at,
    }
  },
})
