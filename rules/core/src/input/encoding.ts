import { defineCheck } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'INPUT.ENCODING',
  name: 'input/encoding',
  tier: 'strict',
  docs: {
    summary: 'A document is text that can be read.',
    details:
      'UTF-8 with or without a byte-order mark, UTF-16 with one, and Windows-1252 all read alike, with any line ends. ' +
      'A file that is none of these gets no other finding, and the run goes on.',
    example: { failing: { 'notes.md': '#\0 \0N\0o\0t\0e\0s\0' }, passing: { 'notes.md': '# Notes\n' } },
  },
  each: ({ repo }) => repo.inputs,
  *judge({ problem }) {
    if (problem?.reason !== 'encoding') return
    yield {
      message: `the file ${problem.message}; it must be readable text, best in UTF-8`,
      despiteUnreadable: true,
    }
  },
})
