import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { withKeys } from '../examples.ts'
import check from './readme-slug.ts'

const { lint } = tester(check)

test.each(['tasks/001-tides/readme.md', 'prompts/tides/readme.md', 'research/tides/readme.md'])(
  '%s',
  async (path) => {
    expect(await lint(withKeys(path, 'type: index\nslug: tide-readme'))).toEqual([
      `${path}:3 slug is "tide-readme"; it must contain the name of the folder, "tides"`,
    ])
    expect(await lint(withKeys(path, 'slug: hightides-readme'))).toEqual([])
  },
)

test.each([
  ['prompts/tides/readme.md', 'Not_Kebab'],
  ['research/tides/output/readme.md', 'other'],
  ['research/gpt/readme.md', 'other'],
  ['research/gpt/wind/readme.md', 'other'],
])('passes %s with %s', async (path, slug) => {
  expect(await lint(withKeys(path, `slug: ${slug}`))).toEqual([])
})
