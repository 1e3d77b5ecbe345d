import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './docs-self-review.ts'
import { registry } from './examples.ts'

const { lint } = tester(check)

test.each([
  ['accepted', 'has no reviewer'],
  ['accepted, reviewer: ""', 'has no reviewer'],
  ['accepted, reviewer: Builder', 'its reviewer, Builder, is its owner'],
])('reports %s', async (rest, message) => {
  expect(await lint(registry(rest))).toEqual([
    expect.stringContaining(`"readme" is accepted, but ${message}`),
  ])
})

test.each(['draft, reviewer: builder', 'accepted, reviewer: [editor]'])('passes %s', async (rest) => {
  expect(await lint(registry(rest))).toEqual([])
})
