import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { CORE_BUT_SLUG, withKeys } from '../examples.ts'
import check from './readme-keys.ts'

const { fix, lint } = tester(check)
const README = 'tasks/001-paint/readme.md'
const LACKING = 'type: index\nstatus: active\nsummary: ""\nupdated:'

test('lists absent and empty keys in one finding', async () => {
  expect(await lint(withKeys(README, LACKING))).toEqual([
    `${README}:4 slug and created are missing, and summary and updated are empty; give each a value`,
  ])
})

test('fills in all but the summary', async () => {
  expect(await fix(withKeys(README, LACKING))).toEqual(
    withKeys(README, `${LACKING} 2026-03-05\nslug: paint\ncreated: 2026-03-05`),
  )
})

test.each([
  ['prompts/tides/readme.md', 1],
  ['research/tides/readme.md', 1],
  ['research/gpt/readme.md', 0],
  ['research/tides/output/readme.md', 0],
  ['tasks/readme.md', 0],
])('%s without a slug has %i findings', async (path, count) => {
  expect(await lint(withKeys(path, CORE_BUT_SLUG))).toHaveLength(count)
})
