import { defineCheck, isEmpty, quote } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'TRUST.OWNER',
  name: 'trust/done-task-has-owner',
  tier: 'strict',
  docs: {
    summary: 'A task that is `done` names who did it in `task_owner`.',
    details: 'Someone must answer for finished work, so the key may be neither empty nor `unassigned`.',
    example: {
      failing: { 'tasks/001-paint/task.md': '---\ntask_status: done\ntask_owner: unassigned\n---\n' },
      passing: { 'tasks/001-paint/task.md': '---\ntask_status: done\ntask_owner: deck-crew\n---\n' },
    },
  },
  each: ({ repo }) => repo.entries('task').filter(({ state }) => state === 'done'),
  *judge({ fields }) {
    const field = fields.get('task_owner')
    const owner = fields.text('task_owner')
    if (field && !isEmpty(field.value) && owner?.trim().toLowerCase() !== 'unassigned') return
    const found = owner === undefined ? (field ? 'empty' : 'missing') : quote(owner)
    yield {
      message: `the task is done, but task_owner is ${found}; name who did it`,
      at: field,
      subject: 'task_owner',
    }
  },
})
