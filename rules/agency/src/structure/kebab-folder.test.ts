import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './kebab-folder.ts'

const { lint } = tester(check)

test.each(['tasks/001-Paint', 'prompts/a--b', 'research/a_b', 'research/gpt/a-', 'skills/a b'])(
  '%s',
  async (folder) => {
    expect(await lint({ [`${folder}/x.txt`]: '' })).toEqual([
      expect.stringMatching(`^${folder} .* is not kebab-case`),
    ])
  },
)

test.each(['tasks/001-a2/Sub_Folder', 'tasks/No_Task', 'skills/.Old', 'tools/My_Tool'])(
  'passes %s',
  async (folder) => {
    expect(await lint({ [`${folder}/x.txt`]: '' })).toEqual([])
  },
)
