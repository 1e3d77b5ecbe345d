// Small files at their default places, for the examples of the checks.
import type { ExampleFiles } from '@agency-lint/engine/rules'

export const LEDGER = '.agency/audit/ledger.jsonl'
export const REGISTRY = '.agency/audit/docs.yaml'

export const FARES: ExampleFiles = { 'fares.ts': 'export const fare = 2\n' }

/** Each record is a review of `FARES`, but for what it says itself. */
export function ledger(...records: object[]): ExampleFiles {
  const sound = {
    path: 'fares.ts',
    category: 'naming',
    reviewedAt: '2026-03-01T08:00:00Z',
    blob: '465126e464464c27125094ac62b0965b9fc907ac',
  }
  return { [LEDGER]: records.map((record) => `${JSON.stringify({ ...sound, ...record })}\n`).join('') }
}

/** A registry of the README alone. `rest` is its state and what follows. */
export const registry = (rest: string): ExampleFiles => ({
  [REGISTRY]: `- { id: readme, path: README.md, type: readme, owner: builder, state: ${rest} }\n`,
})

export const config = (settings: string): ExampleFiles => ({
  'agency-lint.yaml': `extends: [audit]\nsettings:\n  audit: { ${settings} }\n`,
})
