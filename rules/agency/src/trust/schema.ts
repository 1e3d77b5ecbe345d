import { defineCheck } from '@agency-lint/engine/rules'
import { exampleWith, NEEDED } from './examples.ts'
import { scored, SCORING_DOCS } from './scoring.ts'

export default defineCheck({
  code: 'TRUST.SCHEMA',
  name: 'trust/schema',
  docs: {
    summary: 'Finished research has the folders, keys and files that every workspace should have.',
    details: [
      SCORING_DOCS,
      '',
      '- `readme-present`: always passes.',
      '- `workspace-subdir`, `synthesis-subdir`, `reflection-subdir`, `output-subdir`: that folder exists.',
      '- `readme-l1`: the readme has values for `type`, `status`, `slug`, `summary`, `created` and `updated`.',
      '- `readme-l2`: it has values for `research_phase`, `research_executes_prompt` and `research_friction_level`.',
      '- `output-doc`: `output/SPEC.md` or `output/REPORT.md` exists.',
      '- `output-fm`: that file has frontmatter.',
      '- `session-log`: `workspace/session.log` exists.',
    ].join('\n'),
    example: exampleWith(NEEDED.schema),
  },
  ...scored('schema', 0.8),
})
