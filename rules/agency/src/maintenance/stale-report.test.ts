import { repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { report } from './stale-report.ts'

test('lists every open task, with the signals of those that are old enough', async () => {
  const files = {
    'TASK.md': 'paint',
    'tasks/001-paint/task.md':
      '---\ntask_id: 001\nslug: paint\ntask_status: open\n---\n## Todo\n- [x] a\n- [ ] b\n- [-] c\n',
    'tasks/002-moor/task.md': '---\ntask_status: in_progress\ncreated: 2026-03-05\n---\n',
    'tasks/003-rig/task.md': '---\ntask_status: done\n---\n',
    'tasks/004-old/task.md': '---\ntask_status: open\n---\n',
  }
  const { json, markdown } = report.make(await repositoryOf(files, { config: { ignore: ['tasks/004-old'] } }))
  expect(json).toEqual({
    today: '2026-03-05',
    maint_stale_days: 7,
    task_count: 2,
    tasks: [
      {
        task_id: '001',
        slug: 'paint',
        path: 'tasks/001-paint/task.md',
        status: 'open',
        age_days: null,
        skipped_by_gate: false,
        bucket: 'still_accurate',
        signals: {
          todo_satisfaction: 0.3333,
          affects_paths_present: false,
          plan_anchors_live: true,
          goal_endorsed: true,
          successor_present: false,
        },
      },
      expect.objectContaining({
        task_id: '002',
        age_days: 0,
        skipped_by_gate: true,
        bucket: 'still_accurate',
        signals: null,
      }),
    ],
  })
  expect(markdown).toContain('| still_accurate | 2 |')
  expect(markdown).toContain(
    '| tasks/001-paint/task.md | unknown | still_accurate | 33% | no | yes | yes | no |',
  )
})
