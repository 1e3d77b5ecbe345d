import { defineCheck } from '@agency-lint/engine/rules'
import { agencyRecord, agentsFile, UTC, UTC_RULES } from '../examples.ts'
import { agentsFileOf, isFromPythonTool } from './block.ts'
import { withFix, surelyStaleBlock, SYNTHESIZE } from './drift.ts'

export default defineCheck({
  code: 'ADR.DRIFT',
  name: 'adr/block-current',
  tier: 'strict',
  docs: {
    summary: 'The generated block in `AGENTS.md` holds the rules of the records that are in force.',
    details:
      'Agents read the block and not the records, so a stale one gives them wrong orders. Blank lines and comment lines ' +
      'make no difference. It is not compared while a record has a fault.',
    fix: `Rewrites the block as ${SYNTHESIZE} does, but logs no run, and leaves a block of over 2000 tokens to that command.`,
    example: { given: agencyRecord(UTC), failing: agentsFile(''), passing: agentsFile(UTC_RULES) },
  },
  each: ({ repo }) => agentsFileOf(repo),
  *judge(document, context) {
    const block = surelyStaleBlock(document, context)
    if (!block || isFromPythonTool(block)) return
    yield withFix(
      block,
      context.repo,
      `the generated block differs from what the accepted records say; run ${SYNTHESIZE}`,
    )
  },
})
