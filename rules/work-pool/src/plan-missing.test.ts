import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './plan-missing.ts'
import { archivedItems, items, plan, PLAN_NAME } from './examples.ts'

const { lint } = tester(check)
const item = (status, id = '001') => `${id} | spec | Boats | ${status} | - | -`

test.each(['planned', 'in-progress', 'human-review', 'deferred'])(
  'an archived plan does not serve %s work',
  async (status) => {
    expect(
      await lint({ ...items(item(status)), ...plan('done', '', `docs/archive/plan/done/${PLAN_NAME}`) }),
    ).toEqual([
      `docs/work-pool.md:3 item 001 is ${status}, but has no plan; add one with its workId to docs/plan/`,
    ])
  },
)

test('an unreadable plan stands for the item in its name, and no other', async () => {
  const files = { ...items(item('planned'), item('planned', '2')), [`docs/plan/${PLAN_NAME}`]: '# Boats\n' }
  expect(await lint(files)).toEqual([expect.stringContaining('item 2 is planned')])
})

test.each([
  ['a plan of any name', { ...items(item('planned')), ...plan('planned', '', 'docs/plan/9-boats.md') }],
  ['a plan that may be for any item', { ...items(item('planned')), 'docs/plan/boats.md': '# Boats\n' }],
  ['items that are not active', items(item('draft'), item('done', '2'))],
  ['an item without an id', items(item('planned', 'x'))],
  ['an archived item', archivedItems(item('planned'))],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
