import { defineCheck } from '@agency-lint/engine/rules'
import { agencyRecord, agentsFile, UTC, UTC_RULES } from '../examples.ts'
import { agentsFileOf, isFromPythonTool } from './block.ts'
import { withFix, surelyStaleBlock, SYNTHESIZE } from './drift.ts'

export default defineCheck({
  code: 'ADR.FRAGMENTS',
  name: 'adr/block-readable',
  tier: 'advisory',
  docs: {
    summary: 'A block that `tools/adr/cli.py` wrote holds the rules of the records as whole sentences.',
    details:
      'That tool cuts a sentence at every dot, also in a file name or a version. Its blocks are known by a comment line ' +
      'that names it, and get this warning in place of `adr/block-current`, so that a repository can change tools without an error.',
    fix: 'The same as that of `adr/block-current`.',
    example: {
      given: agencyRecord(UTC),
      failing: agentsFile(
        '<!-- Written by tools/adr/cli.py. -->\n### MUST\n- Stored times MUST. [ADR-0001]\n',
      ),
      passing: agentsFile(UTC_RULES),
    },
  },
  each: ({ repo }) => agentsFileOf(repo),
  *judge(document, context) {
    const block = surelyStaleBlock(document, context)
    if (!block || !isFromPythonTool(block)) return
    yield withFix(
      block,
      context.repo,
      `the generated block differs from the records: tools/adr/cli.py wrote it, which cuts rules short at every dot; run ${SYNTHESIZE}`,
    )
  },
})
