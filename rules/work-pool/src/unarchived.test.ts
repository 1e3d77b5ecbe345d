import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './unarchived.ts'
import { findings, items, plan, PLAN_NAME } from './examples.ts'

const { lint } = tester(check)

test('says where each closed record belongs', async () => {
  const files = {
    ...items('1 | spec | Boats | cancelled | - | -', '2 | spec | Buoys | deferred | - | -'),
    ...findings(
      'F001 | Cents | P1 | feature | wont-fix | - | -',
      'F002 | Fees | P1 | feature | false-done | - | -',
    ),
    ...plan('cancelled'),
  }
  expect(await lint(files)).toEqual([
    'docs/issues.md:3 finding F001 is wont-fix; move it to docs/archive/issues-archive.md',
    `docs/plan/${PLAN_NAME}:4 the plan is cancelled; move it to docs/archive/plan/cancelled/`,
    'docs/work-pool.md:3 item 1 is cancelled; move it to docs/archive/work-pool-archive.md',
  ])
})
