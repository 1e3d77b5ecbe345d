import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { TASK, withKeys } from '../examples.ts'
import check from './placeholder.ts'

const { lint } = tester(check)

test('reports each value and item, under any key', async () => {
  expect(
    await lint(withKeys(TASK, 'summary: "REPLACE — one line"\ntags:\n  - boats\n  - REPLACE-ME')),
  ).toEqual([
    `${TASK}:2 summary still holds the placeholder "REPLACE — one line"; fill it in`,
    `${TASK}:5 tags still holds the placeholder "REPLACE-ME"; fill it in`,
  ])
})

test('passes other cases, later words and templates', async () => {
  expect(
    await lint({
      ...withKeys(TASK, 'summary: Replace the mast\ntags: [do REPLACE]'),
      ...withKeys('templates/task.md', 'slug: REPLACE'),
    }),
  ).toEqual([])
})
