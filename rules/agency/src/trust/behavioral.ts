import { defineCheck } from '@agency-lint/engine/rules'
import { exampleWith, NEEDED } from './examples.ts'
import { scored, SCORING_DOCS } from './scoring.ts'

export default defineCheck({
  code: 'TRUST.BEHAVIORAL',
  name: 'trust/behavioral',
  docs: {
    summary: 'Finished research shows how it was done.',
    details: [
      SCORING_DOCS,
      '',
      '- `session-log-nonempty`: `workspace/session.log` has content.',
      '- `post-synthesis-log`: `synthesis/post-synthesis-log.md` has content.',
      '- `state-md`, `methodology-md`: `synthesis/state.md` and `synthesis/methodology.md` exist.',
      '- `reflection-content`: `reflection/` contains `friction-log.md` and a note named like `M*-*.md`.',
    ].join('\n'),
    example: exampleWith(NEEDED.behavioral),
  },
  ...scored('behavioral', 0.9),
})
