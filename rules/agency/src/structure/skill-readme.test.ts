import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './skill-readme.ts'

const { lint } = tester(check)
const SKILL = '---\nname: a\n---\n'

test('is reported on SKILL.md, and case matters', async () => {
  expect(await lint({ 'skills/a/SKILL.md': SKILL, 'skills/a/README.md': '' })).toEqual([
    'skills/a/SKILL.md there is no readme.md beside it; rename README.md',
  ])
})

test('passes a folder without a skill, a sample in one, and one that cannot be read', async () => {
  expect(await lint({ 'skills/a/sample/SKILL.md': SKILL, 'skills/b/SKILL.md': '# B\n' })).toEqual([])
})
