import { defineCheck } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'STRUCT.REQUIRED',
  name: 'structure/required-files',
  tier: 'strict',
  docs: {
    summary: 'A folder contains every file that its kind requires.',
    details:
      'They are the `siblings` of the kind, and case matters. In the `agency` preset:\n\n' +
      '- A task needs `task.md` and `readme.md`, and `notes.md` when it is `blocked` or `abandoned`.\n' +
      '- A prompt needs `prompt.md`, `brief.md` and `readme.md`.\n' +
      "- A research workspace needs `readme.md`, and a provider's result `result.md`.",
    example: {
      given: {
        'agency-lint.yaml': 'kinds:\n  rfc:\n    files: rfcs/*/rfc.md\n    siblings: [notes.md]\n',
        'rfcs/fares/rfc.md': '---\ntitle: Fares\n---\n',
      },
      failing: { 'rfcs/fares/Notes.md': '# Notes\n' },
      passing: { 'rfcs/fares/notes.md': '# Notes\n' },
    },
  },
  claims: [{ faults: ['sibling'] }],
})
