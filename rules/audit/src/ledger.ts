import { defineCheck, groupBy, listOf, quote, type Fault, type Problem } from '@agency-lint/engine/rules'
import { ledger } from './examples.ts'

export default defineCheck({
  code: 'AUDIT.LEDGER',
  name: 'audit/ledger',
  tier: 'strict',
  docs: {
    summary:
      'Each line of the ledger has exactly `path`, `category`, `reviewedAt` and `blob`, and is the only one for its file and category.',
    details:
      'The ledger says when a review happened, never what it found: an old verdict would steer the next reviewer. ' +
      '`audit next` and `audit mark` refuse a ledger that has this finding.',
    example: { failing: ledger({ verdict: 'poor' }), passing: ledger({}) },
  },
  claims: [{ kind: 'audit-review' }],
  judge: ({ faults }) => [...groupBy(faults, ({ entry }) => entry).values()].flatMap(problemsOfLine),
})

function problemsOfLine(faults: Fault[]): Problem[] {
  const missing = faults.filter(({ fault }) => fault === 'required')
  const keys = missing.map(({ key = '' }) => key)
  return [
    ...missing.slice(0, 1).map(({ at }) => ({
      message: `the record lacks ${listOf(keys)}; delete the line, and mark the file again`,
      at,
    })),
    ...faults
      .filter(({ fault }) => fault !== 'required')
      .map((fault) => ({ ...fault, message: reworded(fault) })),
  ]
}

function reworded({ fault, entry, message }: Fault): string {
  if (fault !== 'duplicate' || !entry) return message
  return `${quote(entry.id ?? '')} has more than one record for ${entry.scope}; keep the latest`
}
