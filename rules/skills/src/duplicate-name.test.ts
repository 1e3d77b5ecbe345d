import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './duplicate-name.ts'
import { skillText } from './examples.ts'

const { lint } = tester(check)

test('reports each sibling, comparing names in their normal form', async () => {
  const files = { 'skills/a/SKILL.md': skillText(['name: a']), 'skills/b/SKILL.md': skillText(['name: ａ']) }
  expect(await lint(files)).toEqual([
    'skills/a/SKILL.md:2 name "a" is also used in skills/b/SKILL.md; give each its own',
    'skills/b/SKILL.md:2 name "ａ" is also used in skills/a/SKILL.md; give each its own',
  ])
})

test('passes copies in other places', async () => {
  const paths = [
    'SKILL.md',
    'a/SKILL.md',
    'skills/a/SKILL.md',
    'skills/group/a/SKILL.md',
    '.claude/skills/a/SKILL.md',
  ]
  expect(await lint(Object.fromEntries(paths.map((path) => [path, skillText()])))).toEqual([])
})
