import { defineCheck, type Problem } from '@agency-lint/engine/rules'
import { agencyRecord, agentsFile, UTC } from '../examples.ts'
import type { Synthesis } from './synthesis.ts'

export const DEFAULT_FIDELITY_FLOOR = 0.95

/** What each mode looks for in the block. */
const WANTED = {
  'bcp14-keyword': ({ rules }: Synthesis) => rules.map((rule) => rule.replace(/[.!?]$/, '')),
  'adr-id-anchor': ({ live }: Synthesis) => live,
}

export type FidelityMode = keyof typeof WANTED

export const FIDELITY_MODES = Object.keys(WANTED) as FidelityMode[]

export default defineCheck({
  code: 'ADR.A.3.4',
  name: 'adr/fidelity',
  tier: 'strict',
  docs: {
    summary: 'The generated block carries enough of what the records say.',
    details:
      `Only \`agency-lint adr synthesize\` makes this check. The score must reach \`--fidelity-floor\`, ${DEFAULT_FIDELITY_FLOOR} by default. ` +
      'It is the share of rules that are in the block, or with `--fidelity-mode adr-id-anchor` the share of records in force that it cites.',
    example: {
      given: agentsFile(''),
      failing: agencyRecord(UTC, {}, { 'Decision Outcome': 'We prefer UTC.' }),
      passing: agencyRecord(UTC),
      command: { args: ['adr', 'synthesize', '--fidelity-mode', 'adr-id-anchor'] },
    },
  },
  each: () => [],
  judge: () => [],
})

export function fidelityOf(synthesis: Synthesis, mode: FidelityMode): number {
  const wanted = WANTED[mode](synthesis)
  const body = synthesis.body.toLowerCase()
  return wanted.length === 0
    ? 1
    : wanted.filter((text) => body.includes(text.toLowerCase())).length / wanted.length
}

export function belowFloor(score: number, floor: number, mode: FidelityMode): Problem[] {
  if (score >= floor) return []
  const advice = 'give each accepted record a rule with MUST, SHOULD or MAY, or lower --fidelity-floor'
  return [
    {
      message: `the block's fidelity would be ${score.toFixed(4)} (${mode}), and the floor is ${floor}; ${advice}`,
    },
  ]
}
