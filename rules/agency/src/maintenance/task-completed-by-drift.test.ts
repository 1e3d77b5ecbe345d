import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './task-completed-by-drift.ts'

const { lint } = tester(check)
const task = (todo, paths = './hull/, hull/a.txt') => ({
  'tasks/001-paint/task.md': `---\ntask_status: open\nslug: paint\ntask_affects_paths: [${paths}]\n---\n## Todo\n${todo}`,
  'TASK.md': 'paint',
  'hull/a.txt': '',
})

test.each([
  '- [x] a\n  1. [X] b\n- no box\n- [a](b) c\n- [ab] c',
  '- [x] a\n```\n- [ ] b\n```\n## Ideas\n- [ ] c',
  '- [x] a\n## Plan\n[A dead link](gone.md) comes second.',
])('reports %j', async (todo) => {
  expect(await lint(task(todo))).toEqual([expect.stringContaining('close it as done')])
})

test.each([
  ['no boxes', task('- a')],
  ['an open box', task('- [x] a\n  * [ ] b')],
  ['another mark', task('- [x] a\n- [~] b')],
  ['no paths', task('- [x] a', '')],
  ['a path that is absent', task('- [x] a', 'hull, deck')],
  ['a glob', task('- [x] a', '"hull/*"')],
  ['a task that no spec wants', { ...task('- [x] a'), 'TASK.md': '' }],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
