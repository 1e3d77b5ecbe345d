import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './description-cut-off.ts'
import { skill } from './examples.ts'

const { lint } = tester(check)

test.each([
  ['Posts to #harbour daily.', '#harbour daily.'],
  ['Counts the # of seats.', '# of seats.'],
  ['Posts\n  to #harbour.', '#harbour.'],
  ['#1 in ferries.', '#1 in ferries.'],
])('says what %j loses', async (value, lost) => {
  expect(await lint(skill([`description: ${value}`]))).toEqual([
    expect.stringContaining(`:2 YAML drops "${lost}" from`),
  ])
})

test.each(['"To #harbour." # why', 'Reviews C# code.\n# why', '>\n  To #harbour.', '[a] # why'])(
  'passes %j',
  async (value) => {
    expect(await lint(skill([`description: ${value}`]))).toEqual([])
  },
)
