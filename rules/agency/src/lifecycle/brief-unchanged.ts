import { defineCheck } from '@agency-lint/engine/rules'
import { hasNewContent, SAME_CONTENT_DOCS } from './same-content.ts'

export default defineCheck({
  code: 'PROMPT.BRIEF-FROZEN',
  name: 'lifecycle/brief-unchanged',
  tier: 'advisory',
  docs: {
    summary: 'A prompt’s `brief.md` says what it said at the base revision.',
    details: `The brief is the record of what was asked for. ${SAME_CONTENT_DOCS}`,
    example: {
      base: { 'prompts/tides/brief.md': 'Find tide tables.\n' },
      failing: { 'prompts/tides/brief.md': 'Find wind charts.\n' },
      passing: { 'prompts/wind/brief.md': 'Find wind charts.\n' },
    },
  },
  each: ({ repo }) =>
    repo.documents('prompts/*/brief.md').filter(({ path }) => repo.changes.get(path) === 'edited'),
  *judge({ path }, { repo }) {
    if (!hasNewContent(path, repo)) return
    yield {
      message:
        'the brief was reworded, but it records the original request; undo this, and change prompt.md or start a new prompt',
    }
  },
})
