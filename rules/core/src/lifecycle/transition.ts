import { defineCheck } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'STATE.TRANSITION',
  name: 'lifecycle/transition',
  tier: 'strict',
  docs: {
    summary: 'A state moves only along the `transitions` of its kind.',
    details:
      'The move is from the base revision, and may take several steps at once, since one branch can have several commits. ' +
      'A new document may start in any state.',
    example: {
      given: {
        'agency-lint.yaml':
          'kinds:\n  rfc:\n    files: rfcs/*.md\n    lifecycle:\n      key: status\n      transitions: { draft: [final], final: [retired] }\n',
      },
      base: { 'rfcs/fares.md': '---\nstatus: final\n---\n' },
      failing: { 'rfcs/fares.md': '---\nstatus: draft\n---\n' },
      passing: { 'rfcs/fares.md': '---\nstatus: retired\n---\n' },
    },
  },
  claims: [{ faults: ['transition'] }],
})
