import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { json, listing, task, taskPath } from './examples.ts'
import check from './overlap.ts'

const { lint } = tester(check)
const PAY = listing('src/pay.ts')

test('names the paths and the other tasks, once for each item', async () => {
  const files = Object.fromEntries([...'abcde'].map((name) => [`src/${name}.ts`, '']))
  expect(
    await lint({ ...files, ...task('a1', listing('src/*', 'src/a.ts')), ...task('b2', listing('**/*.ts')) }),
  ).toEqual([
    `${taskPath('a1')}:6 the task shares "src/a.ts", "src/b.ts", "src/c.ts" and 2 more with "b2", in no fixed order; make one depend on the other, or part their files`,
    expect.stringContaining(taskPath('b2')),
  ])
})

test.each([
  ['another spelling', task('b2', listing('./src//pay.ts')), 2],
  ['a glob', task('b2', listing('src/**')), 2],
  ['a folder', task('b2', listing('src/')), 2],
  ['an exclusion', task('b2', listing('src/**', '!src/pay.ts')), 0],
  ['a finished task', task('b2', { ...PAY, status: 'completed' }), 0],
  ['another team', { '.clawteam/tasks/pier/task-b2.json': json({ id: 'b2', ...PAY }) }, 0],
  [
    'an indirect dependency',
    { ...task('b2', { ...PAY, blockedBy: ['c3'] }), ...task('c3', { blockedBy: ['a1'] }) },
    0,
  ],
  ['a broken dependency', { ...task('b2', { ...PAY, blockedBy: ['c3'] }), [taskPath('c3')]: '{' }, 0],
  ['a dependency elsewhere', { ...task('b2', { ...PAY, blockedBy: ['c3'] }), ...task('c3') }, 2],
])('with %s', async (_, files, count) => {
  expect(await lint({ ...task('a1', PAY), ...files })).toHaveLength(count)
})

test.each(['app/(shop)/[id]/page.tsx', 'src'])('two tasks share the very same %s', async (path) => {
  expect(
    await lint({ 'src/a.ts': '', ...task('a1', listing(path)), ...task('b2', listing(path)) }),
  ).toHaveLength(2)
})
