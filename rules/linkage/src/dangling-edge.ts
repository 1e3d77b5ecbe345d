import { declared, defineCheck } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'F.T.1',
  name: 'linkage/dangling-edge',
  tier: 'strict',
  docs: {
    summary: 'Every value of an edge key names something that exists.',
    details:
      'Edge keys are those under `edges` of a kind, and in the `agency` preset the task, prompt and research keys. ' +
      'What an open task plans to spawn need not exist before the task is closed.',
    example: {
      given: {
        'agency-lint.yaml':
          'kinds:\n  rfc:\n    files: rfcs/*.md\n    id: number\n    edges:\n      requires: { to: rfc }\n',
        'rfcs/berths.md': '---\nnumber: 007\n---\n',
      },
      failing: { 'rfcs/fares.md': '---\nnumber: 010\nrequires: [008]\n---\n' },
      passing: { 'rfcs/fares.md': '---\nnumber: 010\nrequires: [007]\n---\n' },
    },
  },
  ...declared,
})
