import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { SKILL, withKeys } from '../examples.ts'
import check from './skill-source-format.ts'

const { lint } = tester(check)

test.each(['superclaude@4.3.0', 'superclaude@v4.3', 'superclaude@v4.3.0-rc1', 'my-superpowers@v1.0.0'])(
  '%s',
  async (source) => {
    expect(await lint(withKeys(SKILL, `skill_source: ${source}`))).toEqual([
      expect.stringContaining(`"${source}"`),
    ])
  },
)

test.each(['superpowers@v10.0.12', '', 'REPLACE', '[a]'])('passes %j', async (source) => {
  expect(await lint(withKeys(SKILL, `skill_source: ${source}`))).toEqual([])
})
