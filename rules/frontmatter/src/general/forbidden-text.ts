import { defineCheck } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'TEXT.FORBIDDEN',
  name: 'frontmatter/forbidden-text',
  tier: 'strict',
  docs: {
    summary: 'No line of a body matches a pattern that its kind forbids.',
    details:
      'The patterns are the `forbid` of the kind. They are matched against each line as written, comments included. ' +
      'Frontmatter and code blocks are left out.',
    example: {
      given: {
        'agency-lint.yaml':
          'kinds:\n  rfc:\n    files: rfcs/*.md\n    forbid:\n      - { text: TBD, message: decide it first }\n',
      },
      failing: { 'rfcs/fares.md': 'The fare is TBD.\n' },
      passing: { 'rfcs/fares.md': 'The fare is 4 euros.\n' },
    },
  },
  claims: [{ faults: ['forbidden'] }],
})
