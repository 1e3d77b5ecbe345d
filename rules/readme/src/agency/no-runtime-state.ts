import { defineCheck, quote, sectionKey, sectionsOf } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'R.19',
  name: 'readme/no-runtime-state',
  tier: 'advisory',
  strictVariable: 'FM_SPEC_RUNTIME_STATE_STRICT',
  options: {
    files: {
      default: [
        'AGENTS.md',
        'TASK.md',
        'PROMPT.md',
        'RESEARCH.md',
        'FOLDERS.md',
        'PRE_COMMIT.md',
        'FRUSTRATED.md',
        'MAINTENANCE.md',
        'README.md',
        'CLAUDE.md',
        'SKILLS.md',
      ],
      description: 'Globs of the documents that should contain only rules.',
    },
    headings: {
      default: ['LOOP_LOG', 'SESSION_LOG', 'RUN_LOG', 'ITERATION_LOG', 'STATE'],
      description: 'The names of sections that record the state of a run.',
    },
  },
  docs: {
    summary: 'A root spec has no section for the state of a run.',
    details:
      'Every agent reads these files first, and a log in them grows with each run. ' +
      'The whole name of a level-2 heading is compared, so `Run Log` and `State Machine` pass.',
    example: {
      failing: { 'AGENTS.md': '# Agents\n\n## LOOP_LOG\n\nRound 3.\n' },
      passing: { 'AGENTS.md': '# Agents\n', 'maintenance/session-logs/loop.md': '## LOOP_LOG\n\nRound 3.\n' },
    },
  },
  each: ({ repo, options }) => repo.documents(options.files),
  *judge({ outline }, { options }) {
    const names = options.headings.map(sectionKey)
    for (const { heading } of sectionsOf(outline)) {
      if (!names.includes(sectionKey(heading.text))) continue
      yield {
        message: `the section ${quote(heading.text)} holds the state of a run; move it to maintenance/session-logs/`,
        at: heading,
      }
    }
  },
})
