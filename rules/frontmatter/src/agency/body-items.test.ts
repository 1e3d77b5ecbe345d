import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { PROMPT, TASK, withSection } from '../examples.ts'
import check from './body-items.ts'

const { lint } = tester(check)
const steps = (body) => withSection(PROMPT, 'S — Steps', body)

test('nested items do not count', async () => {
  expect(await lint(steps('1. a\n   1. b\n2. c'))).toEqual([
    `${PROMPT}:5 the section S — Steps has 2 items; it needs at least 3`,
  ])
})

test.each([
  ['three in two lists', steps('1. a\n2. b\n\n### Then\n\n3. c')],
  ['a section out of shape', steps('- a')],
  ['a plan of one', withSection(TASK, 'Plan', '1. a')],
  ['prose', withSection(TASK, 'Goal', 'Paint.')],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
