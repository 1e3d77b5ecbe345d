import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './task-undesired.ts'

const { lint } = tester(check)
const task = (keys) => ({
  'tasks/001-paint/task.md': `---\ntask_status: open\nslug: paint\ncreated: 2026-02-25\ntask_affects_paths: [./hull/]\n${keys}\n---\n`,
})

test('gives the age and the advice', async () => {
  expect(await lint({ ...task(''), 'README.md': 'paint', 'TASK.md': 'Paint the hull/.' })).toEqual([
    'tasks/001-paint/task.md:2 the task is 8 days old, and no root spec mentions its slug or a path that it affects; close it as abandoned, with a notes.md and a friction log, or mention it in the spec that needs it',
  ])
})

test('audits a task in progress, and one of unknown age', async () => {
  expect(await lint(task('task_status: in_progress\ncreated: 2026-02-30'))).toEqual([
    expect.stringContaining('the task is of unknown age'),
  ])
})

test.each([
  ['its slug in a spec', { ...task(''), 'AGENTS.md': '`repainted`' }],
  ['a path as written', { ...task(''), 'FOLDERS.md': './hull/' }],
  ['an unreadable spec', { ...task(''), 'TASK.md': '\0' }],
  ['a blocked task', task('task_status: blocked')],
  ['a task as old as the window', task('created: 2026-02-26')],
  ['an unknown slug', task('slug: Not A Slug')],
  ['paths that are yet to be filled in', task('task_affects_paths: [REPLACE]')],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})

test('the root specs can be configured', async () => {
  const config = { settings: { agency: { rootSpecs: ['./docs/rules.md'] } } }
  expect(await lint({ ...task(''), 'docs/rules.md': 'paint' }, { config })).toEqual([])
})

test('MAINT_STALE_DAYS wins over the setting, unless it is empty', async () => {
  const config = { settings: { agency: { staleDays: 8 } } }
  expect(await lint(task(''), { config, variables: { MAINT_STALE_DAYS: '' } })).toEqual([])
  expect(await lint(task(''), { config, variables: { MAINT_STALE_DAYS: '7' } })).toHaveLength(1)
})

test.each(['0', '366', '1.5', 'week'])('MAINT_STALE_DAYS=%s is refused', async (days) => {
  await expect(lint(task(''), { variables: { MAINT_STALE_DAYS: days } })).rejects.toThrow(/MAINT_STALE_DAYS/)
})
