import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './plan-section.ts'
import { items, plan, PLAN_NAME } from './examples.ts'

const { lint } = tester(check)
const BASIC = ['Objective', 'Architecture', 'Constraints', 'Tasks', 'Required Tests', 'Acceptance']
const missing = async (files) =>
  (await lint(files)).map((line) => /the section (.*) is missing/.exec(line)[1])

test('a live plan needs six sections, even if its item is unknown', async () => {
  expect(await missing(plan('planned'))).toEqual(BASIC)
  expect(await missing(plan('done', '', `docs/archive/plan/done/${PLAN_NAME}`))).toEqual([])
})

test.each([
  ['spec', 'kiosk, @quay/kiosk', []],
  ['spec', 'kiosk, fares', ['Cross-Package Contract']],
  ['package', '-', ['Cross-Package Contract', 'Package Role', 'Layer Constraints', 'Initial Exports']],
  ['issue-bucket', 'kiosk', ['Constituent Issues']],
])('type %s with the packages %s adds %j', async (type, packages, more) => {
  const body = BASIC.map((name) => `## ${name}\n`).join('')
  expect(
    await missing({ ...items(`1 | ${type} | Boats | planned | ${packages} | -`), ...plan('planned', body) }),
  ).toEqual(more)
})
