import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { PROMPT, SKILL, TASK, withKeys } from '../examples.ts'
import check from './slug-matches-folder.ts'

const { lint } = tester(check)

test.each([
  [TASK, 'paint'],
  [PROMPT, 'tides'],
  [SKILL, 'read-tides'],
  ['research/gpt/wind/result.md', 'wind'],
])('%s', async (path, name) => {
  expect(await lint(withKeys(path, `slug: ${name}-2`))).toEqual([
    `${path}:2 slug is "${name}-2", but the folder is named "${name}"; make them the same`,
  ])
  expect(await lint(withKeys(path, `slug: ${name}`))).toEqual([])
})

test.each([
  [TASK, 'Not_Kebab'],
  ['research/tides/readme.md', 'other'],
  ['research/tides/output/SPEC.md', 'other'],
])('passes %s with %s', async (path, slug) => {
  expect(await lint(withKeys(path, `slug: ${slug}`))).toEqual([])
})
