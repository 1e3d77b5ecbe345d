import { defineCheck, globMatcher } from '@agency-lint/engine/rules'
import { config, FARES, ledger } from './examples.ts'
import { settings } from './settings.ts'

export default defineCheck({
  code: 'AUDIT.FIXED',
  name: 'audit/fixed',
  tier: 'advisory',
  docs: {
    summary: 'The `auditor` changes no file in scope.',
    details:
      'An auditor that fixes what it finds ends up reviewing its own work. ' +
      'An agent declares its own name, so this catches mistakes and is no security boundary.',
    example: {
      variables: { AGENCY_AGENT: 'inspector' },
      base: { ...config('auditor: inspector'), ...FARES },
      failing: { 'fares.ts': 'export const fareInEuros = 2\n' },
      passing: ledger({}),
    },
  },
  each({ repo }) {
    const { auditor, files } = repo.optionsOf(settings)
    if (auditor === undefined || repo.agent !== auditor) return []
    const isInScope = globMatcher(files)
    return [...repo.changes]
      .filter(([path]) => isInScope(path))
      .map(([path, change]) => ({ path, change, auditor }))
  },
  judge: ({ change, auditor }) => [
    {
      message: `the auditor, ${auditor}, has ${change} this file; undo that, and report the finding to a builder`,
    },
  ],
})
