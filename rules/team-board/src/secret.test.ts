import { Scratch, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { configured, json, task, taskPath, TEAM, template } from './examples.ts'
import check from './secret.ts'

const { lint } = tester(check)
const KEY = `sk-${'quay'.repeat(6)}`

test.each([
  [task('a1', { description: `Use\n${KEY}` }), [/:4 an API key is written out/]],
  [{ [taskPath('a1')]: `{ "${KEY}` }, []],
  [{ ...configured('globalConfig: ops.json'), 'ops.json': `{ "${KEY}` }, [/:1 an API key/]],
  [{ '.clawteam/teams/quay/config.toml': `\n# ${KEY}\n[` }, [/:2 an API key/]],
  [
    template(`[template.env]\nAPI_KEY = "${KEY}"\nPIN_SECRET = 1234\nMODE = "fast"\n`),
    [/:7 API_KEY has a literal value/, /:8 PIN_SECRET/],
  ],
  [
    { ...configured('globalConfig: ops'), ops: json({ env: { A_TOKEN: 'x' }, env_map: { A_KEY: 'B' } }) },
    [/^ops:3 A_TOKEN/],
  ],
  [{ 'notes.txt': KEY }, []],
])('in %j', async (files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})

test('no format shows a value while the check is off, even from a broken file', async () => {
  const repo = new Scratch(
    {
      'agency-lint.yaml': 'extends: [team-board]\nrules: { TEAM.SECRET: off }\n',
      [TEAM]: '{ "env": { "DB_PASSWORD": "high-tide" }, "name": "a high-tide" }',
      [taskPath('a1')]: '{ "env": { "DB_PASSWORD": "low-tide" },, }',
      ...task('b2', { status: KEY, priority: 'high-tide' }),
      ...template('env = { DB_PASSWORD = "neap-tide" } x\n'),
    },
    { git: false },
  )
  for (const format of ['text', 'pretty', 'unix', 'json', 'github', 'sarif']) {
    const { status, stdout, stderr } = await repo.run(['--format', format])
    expect(status).toBe(1)
    expect(stdout + stderr).not.toMatch(/-tide|quayquay/)
  }
})
