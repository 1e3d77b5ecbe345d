import { defineCheck } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'STATE.FROZEN',
  name: 'lifecycle/frozen',
  tier: 'strict',
  docs: {
    summary: 'A document that was in a `frozen` state at the base changes only in the keys under `except`.',
    details:
      'Its body, its other keys and its path stay as they are, and it is not deleted. ' +
      'The change that freezes it may still edit it, and a relative link whose target has gone may always be repaired.',
    example: {
      given: {
        'agency-lint.yaml':
          'kinds:\n  rfc:\n    files: rfcs/*.md\n    lifecycle:\n      key: status\n      frozen: { in: [final], except: [status] }\n',
      },
      base: { 'rfcs/fares.md': '---\nstatus: final\n---\n\nChildren ride free.\n' },
      failing: { 'rfcs/fares.md': '---\nstatus: final\n---\n\nChildren pay half.\n' },
      passing: { 'rfcs/fares.md': '---\nstatus: retired\n---\n\nChildren ride free.\n' },
    },
  },
  claims: [{ faults: ['frozen'] }],
})
