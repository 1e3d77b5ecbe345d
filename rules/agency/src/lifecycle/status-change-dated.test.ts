import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { task } from './examples.ts'
import check from './status-change-dated.ts'

const { lint, fix } = tester(check)
const dated = (status, day = '2026-03-04', ...lines) => task('001-a', status, `updated: ${day}`, ...lines)

test('names both states, and sets the date to today', async () => {
  const scene = { base: dated('open') }
  expect(await lint(dated('done'), scene)).toEqual([
    'tasks/001-a/task.md:3 task_status moved from open to done, but updated is still 2026-03-04; set it to 2026-03-05',
  ])
  expect(await fix(dated('done', '"2026-03-04" # day'), scene)).toEqual(dated('done', '"2026-03-05" # day'))
})

test.each([
  ['another date', dated('open', '2026-03-01'), dated('done')],
  ['today', dated('open', '2026-03-05'), dated('done', '2026-03-05')],
  ['another change', dated('open'), dated('open', undefined, 'slug: a')],
  ['a repaired status', dated('opne'), dated('open')],
  ['a broken status', dated('open'), dated('opne')],
  ['a date that is none', dated('open', '1 March'), dated('done', '1 March')],
])('passes %s', async (_, base, files) => {
  expect(await lint(files, { base })).toEqual([])
})
