import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './name-format.ts'
import { skill, skillText } from './examples.ts'

const { lint } = tester(check)

test.each([
  ['a_b', 'has more than letters, digits and hyphens'],
  ['Seats', 'has upper case'],
  ...['-a', 'a-', 'a--b'].map((name) => [name, 'has a hyphen first, last or doubled']),
  ['n'.repeat(65), 'is longer than 64 characters'],
])('reports %s', async (name, flaw) => {
  expect(await lint(skill([`name: ${name}`]))).toEqual([
    `skills/count-seats/SKILL.md:2 the name "${name}" ${flaw}; write "count-seats", as its folder does`,
  ])
})

test('does not advise the name of a folder that is no better', async () => {
  expect(await lint({ 'SKILL.md': skillText(['name: A']) })).toEqual([
    expect.stringContaining('write up to 64'),
  ])
})

test.each(['007', 'größe', 'हिंदी', '座席', 'ａ－ｂ', '" a "', '𠀀'.repeat(64), '[A]'])(
  'passes %s',
  async (name) => {
    expect(await lint(skill([`name: ${name}`]))).toEqual([])
  },
)
