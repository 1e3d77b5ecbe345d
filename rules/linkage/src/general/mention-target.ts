import { defineCheck } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'MENTION.TARGET',
  name: 'linkage/mention-target',
  tier: 'strict',
  docs: {
    summary: 'An id that is mentioned in prose names a document.',
    details:
      'The patterns are the `mentions` of the kind. In Markdown, code, comments and URLs are left out. ' +
      'In any other file that `files` names, all of the text is searched.',
    example: {
      given: {
        'agency-lint.yaml':
          "kinds:\n  rfc:\n    path: rfcs/{id:number}-{slug}.md\n    id: id\n    mentions:\n      - { pattern: 'RFC-(\\d+)', to: rfc }\n",
        'rfcs/0007-berths.md': '# Berths\n',
      },
      failing: { 'rfcs/0008-fares.md': 'This builds on RFC-70.\n' },
      passing: { 'rfcs/0008-fares.md': 'This builds on RFC-7.\n' },
    },
  },
  claims: [{ faults: ['mention'] }],
})
