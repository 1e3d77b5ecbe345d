import { defineCheck, listOf, type Problem } from '@agency-lint/engine/rules'
import { agencyRecord, agentsFile, UTC } from '../examples.ts'
import type { Synthesis } from './synthesis.ts'

export const DEFAULT_TOKEN_LIMIT = 2000

export default defineCheck({
  code: 'ADR.A.3.3',
  name: 'adr/token-limit',
  tier: 'strict',
  docs: {
    summary: 'The generated block stays within its limit of tokens.',
    details:
      'Every agent reads the block at every start. Only `agency-lint adr synthesize` makes this check. Tokens are the words ' +
      `between white space, and \`--token-limit\` is ${DEFAULT_TOKEN_LIMIT} by default.`,
    example: {
      given: agentsFile(''),
      failing: agencyRecord(UTC, {}, { Consequences: '- Old files MUST be converted once.' }),
      passing: agencyRecord(UTC),
      command: { args: ['adr', 'synthesize', '--token-limit', '15'] },
    },
  },
  each: () => [],
  judge: () => [],
})

export function overLimit({ tokens, contributing }: Synthesis, limit: number): Problem[] {
  if (tokens <= limit) return []
  const candidates = listOf(contributing.slice(-3), 'or')
  return [
    {
      message: `the block would have ${tokens} tokens, and the limit is ${limit}; deprecate a record, such as ${candidates}, or raise --token-limit`,
    },
  ]
}
