import { defineCheck } from '@agency-lint/engine/rules'
import { exampleWith, NEEDED } from './examples.ts'
import { scored, SCORING_DOCS } from './scoring.ts'

export default defineCheck({
  code: 'TRUST.GOVERNANCE',
  name: 'trust/governance',
  docs: {
    summary: 'Finished research can be traced to its prompt, states its friction and is left tidy.',
    details: [
      SCORING_DOCS,
      '',
      '- `friction-fl`: `reflection/friction-log.md` has a level.',
      '- `prompt-linkage`: `research_executes_prompt` names a folder in `prompts/` that has a `prompt.md`.',
      '- `phase-enum`: always passes.',
      '- `workspace-clean`: `workspace/` contains no `.py` or `.sh` file that its `.cleanignore` does not list.',
      '- `subdir-readmes`: each of the four folders has a `readme.md`.',
    ].join('\n'),
    example: exampleWith(NEEDED.governance),
  },
  ...scored('governance', 0.95),
})
