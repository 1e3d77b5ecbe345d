import { defineCheck } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'ID.PATH',
  name: 'structure/path-pattern',
  tier: 'strict',
  docs: {
    summary: 'The path of a document fits the `path` of its kind, and agrees with its keys.',
    details:
      'Where a kind has both `files` and `path`, every one of the files must fit. A key that the path gives may also be stated in the document, ' +
      'with the same value; numbers are compared as numbers. While the two differ, the path counts.',
    example: {
      given: { 'agency-lint.yaml': 'kinds:\n  rfc:\n    path: rfcs/{id:number}-{slug}.md\n' },
      failing: { 'rfcs/0007-berths.md': '---\nid: 6\n---\n' },
      passing: { 'rfcs/0007-berths.md': '---\nid: 7\n---\n' },
    },
  },
  claims: [{ faults: ['path'] }],
})
