import { defineCheck } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'SECTION.ORDER',
  name: 'frontmatter/section-order',
  tier: 'strict',
  docs: {
    summary: 'The sections of a document are in the order that its kind declares.',
    details:
      'It applies where `sections` is `ordered`. Other headings may come between them, and one that is missing is left to F.4.2. ' +
      'A document gets one such finding.',
    example: {
      given: {
        'agency-lint.yaml':
          'kinds:\n  rfc:\n    files: rfcs/*.md\n    sections: { ordered: true, list: [Summary, Cost] }\n',
      },
      failing: { 'rfcs/fares.md': '## Cost\n\n## Summary\n' },
      passing: { 'rfcs/fares.md': '## Summary\n\n## Cost\n' },
    },
  },
  claims: [{ faults: ['section-order'] }],
})
