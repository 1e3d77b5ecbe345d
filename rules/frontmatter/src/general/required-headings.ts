import { defineCheck } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'F.4.2',
  name: 'frontmatter/required-headings',
  tier: 'strict',
  docs: {
    summary: 'A document has every heading that its kind requires.',
    details:
      'They are the `sections` of the kind, at level 2 unless it gives another, and among any others. Case, one final remark in round brackets, ' +
      'and final colons and dashes are ignored, so `## GOAL:` and `## Goal (draft)` are both Goal. ' +
      'A heading in a quote, a list, a comment or a code block does not count.',
    example: {
      given: { 'agency-lint.yaml': 'kinds:\n  rfc:\n    files: rfcs/*.md\n    sections: [Summary]\n' },
      failing: { 'rfcs/fares.md': '---\ntitle: Fares\n---\n\n### Summary\n' },
      passing: { 'rfcs/fares.md': '---\ntitle: Fares\n---\n\n## Summary\n' },
    },
  },
  claims: [{ faults: ['section'] }],
})
