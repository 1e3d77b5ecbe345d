import { defineCheck } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'INPUT.LIMIT',
  name: 'input/limit',
  tier: 'strict',
  docs: {
    summary:
      'A document is at most 10 MB, nests at most 200 deep, and its YAML aliases expand to at most 10,000 nodes.',
    details:
      'Past these limits a parser can take seconds, or all memory. Such a file gets no other finding, and the run goes on.',
    example: {
      failing: { 'notes.md': `${'>'.repeat(201)} Deep.\n` },
      passing: { 'notes.md': '> Shallow.\n' },
    },
  },
  each: ({ repo }) => repo.inputs,
  *judge(document, { repo }) {
    // Frontmatter that no kind reads is never parsed, so it cannot be too much.
    const isRead = repo.entriesIn(document.path).some(({ problem }) => problem?.reason === 'limit')
    const problem = document.problem ?? (isRead ? document.data.problem : undefined)
    if (problem?.reason !== 'limit') return
    yield {
      message: `the file ${problem.message}; split or flatten it, or list it under ignore in the config`,
      despiteUnreadable: true,
    }
  },
})
