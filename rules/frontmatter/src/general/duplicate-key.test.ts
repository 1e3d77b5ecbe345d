import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { TASK, withKeys } from '../examples.ts'
import check from './duplicate-key.ts'

const { fix, lint } = tester(check)
const agency = { presets: ['agency'] }
const files = withKeys(TASK, 'tags:\n  - a\n# why\nslug: paint\ntags: [b]\ntags: [c]')

test('reports a key once, however often it occurs', async () => {
  expect(await lint(files, agency)).toEqual([expect.stringMatching(/:2 tags occurs 3 times/)])
})

test('keeps the last, and the comments', async () => {
  expect(await fix(files, agency)).toEqual(withKeys(TASK, '# why\nslug: paint\ntags: [c]'))
})

test('an inner key repeats no top-level key', async () => {
  expect(await lint(withKeys(TASK, 'status: active\nreview:\n  status: pending'), agency)).toEqual([])
})
