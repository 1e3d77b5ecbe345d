import { fixture, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

test('prints Markdown or JSON, and exits 0 whatever it finds', async () => {
  const repo = new Scratch({
    ...fixture('harbour'),
    'research/tide-sources/synthesis/state.md': null,
    'tools/.frontmatter-waivers': '*\t*\tall of it\t-\n',
  })
  const variables = { FM_TRUST_AUDIT_STRICT: '1' }
  const markdown = await repo.run(['report', 'trust'], { variables, cwd: 'tasks' })
  expect(markdown).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('0 passed, 1 failed'),
  })
  const { stdout } = await repo.run(['report', 'friction', '--format', 'json'], { variables })
  expect(JSON.parse(stdout).proposals.map(({ kind }) => kind)).toEqual(['trust', 'log'])
  expect(repo.git('status', '--porcelain')).toBe('')
})

test.each([
  [
    'stale',
    'the report stale belongs to the preset agency, which is not on; put "extends: [adr, agency]" in agency-lint.yml\n',
  ],
  ['stael', 'there is no report "stael"; did you mean "stale"?\n'],
])('%s is exit 2 where no preset in force has it', async (name, stderr) => {
  const repo = new Scratch({ 'agency-lint.yml': 'extends: [adr]' })
  expect(await repo.run(['report', name])).toMatchObject({ status: 2, stdout: '', stderr })
})
