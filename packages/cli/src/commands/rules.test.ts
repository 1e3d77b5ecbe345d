import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

test('lists the checks in force, with their tier and how many files each judged', async () => {
  const config = 'rules: { INPUT.LIMIT: off, input/encoding: advisory }\n'
  const repo = new Scratch({ 'a.md': '', 'b.md': '', 'agency-lint.yaml': config })
  const { rules } = JSON.parse((await repo.run(['rules', '--format', 'json'])).stdout)
  expect(rules.filter(({ name }) => name.startsWith('input/'))).toEqual([
    { name: 'input/encoding', code: 'INPUT.ENCODING', tier: 'advisory', files: 2 },
  ])
  expect((await repo.run(['rules'])).stdout).toMatch(/^input\/encoding +INPUT\.ENCODING +advisory +2$/m)
})

test('lists a check that only an override switches on', async () => {
  const config = 'rules: { input: off }\noverrides: [{ files: a.md, rules: { INPUT.LIMIT: strict } }]\n'
  const { stdout } = await new Scratch({ 'a.md': '', 'b.md': '', 'agency-lint.yaml': config }).run(['rules'])
  expect(stdout).toMatch(/^input\/limit +INPUT\.LIMIT +off +1 +strict in a\.md$/m)
})
