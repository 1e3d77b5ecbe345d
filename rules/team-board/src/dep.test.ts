import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { configured, json, task, taskPath } from './examples.ts'
import check from './dep.ts'

const { lint } = tester(check)
const waiting = task('b2', { blocked_by: ['a1'], blocks: ['z9'] })

test.each([
  [
    { ...waiting, '.clawteam/tasks/pier/task-a1.json': json({ id: 'a1' }) },
    [/:5 blockedBy names "a1", but there is no such task/],
  ],
  [{ ...waiting, [taskPath('c3')]: '{' }, [/names "a1"/]],
  [{ ...waiting, [taskPath('a1')]: '{' }, []],
  [{ ...waiting, ...task('c3', { id: 'a1' }) }, []],
  [task('a1', { blockedBy: ['a1'] }), [/a1 -> a1/]],
  [
    { ...waiting, ...task('a1', { blockedBy: ['b2'] }), ...task('c3', { id: 'a1' }) },
    [/a1 -> b2 -> a1/, /b2 -> a1 -> b2/],
  ],
  [
    { ...configured('dialect: plain'), 'tasks/task-001.json': json({ dependencies: ['task-002'] }) },
    [/names "task-002"/],
  ],
  [
    {
      ...configured('dialect: plain'),
      'tasks/quay/task-001.json': json({ dependencies: ['task-002', 'task-003'] }),
      'tasks/quay/task-002.json': json({}),
      'tasks/pier/task-003.json': json({}),
    },
    [/names "task-003"/],
  ],
])('in %j', async (files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
