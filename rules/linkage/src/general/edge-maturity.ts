import { defineCheck } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'EDGE.MATURITY',
  name: 'linkage/edge-maturity',
  tier: 'strict',
  docs: {
    summary: 'An edge that is declared `atLeast` leads to a document that is at least as far on as its own.',
    details:
      'States are compared by the `lifecycle.order` of the kind that declares the edge. One that is not in the order is not compared.',
    example: {
      given: {
        'agency-lint.yaml':
          'kinds:\n  rfc:\n    path: rfcs/{id}.md\n    id: id\n    edges:\n      requires: { to: rfc, atLeast: true }\n    lifecycle: { key: status, order: [draft, final] }\n',
        'rfcs/fares.md': '---\nstatus: final\nrequires: [berths]\n---\n',
      },
      failing: { 'rfcs/berths.md': '---\nstatus: draft\n---\n' },
      passing: { 'rfcs/berths.md': '---\nstatus: final\n---\n' },
    },
  },
  claims: [{ faults: ['maturity'] }],
})
