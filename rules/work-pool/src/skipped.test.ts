import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './skipped.ts'
import transition from './transition.ts'
import { findings, items } from './examples.ts'

const { lint } = tester(check)
const item = (status) => items(`1 | spec | Boats | ${status} | - | -`)
const finding = (status) => findings(`F001 | Cents | P1 | correctness | ${status} | - | -`)

test('names the states that were left out', async () => {
  expect(
    await lint(
      { ...item('done'), ...finding('done') },
      { base: { ...item('deferred'), ...finding('open') } },
    ),
  ).toEqual([
    expect.stringContaining('status of F001 moved from open to done, skipping in-bucket'),
    expect.stringContaining('status of 1 moved from deferred to done, skipping in-progress'),
  ])
})

test.each([
  [item, 'draft planned in-progress deferred in-progress human-review in-progress done'],
  [item, 'human-review done'],
  ...['draft', 'planned', 'in-progress', 'human-review', 'deferred'].map((from) => [
    item,
    `${from} cancelled`,
  ]),
  [finding, 'open in-bucket done false-done done'],
  [finding, 'false-done open in-bucket open wont-fix'],
])('passes single moves: %$', async (files, way) => {
  const states = way.split(' ')
  for (const [index, to] of states.slice(1).entries()) {
    const scene = { base: files(states[index]) }
    expect([...(await lint(files(to), scene)), ...(await tester(transition).lint(files(to), scene))]).toEqual(
      [],
    )
  }
})
