import { Scratch, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { deployment, RUN, suite } from './examples.ts'
import check from './env.ts'

const { lint } = tester(check)

test('names the position of an item that is no name', async () => {
  expect(await lint(deployment({}, { environment_variables: ['_db_2', 'PIN=1', ''] }))).toEqual([
    expect.stringContaining(':8 environment_variables[1] is not the name of a variable'),
    expect.stringContaining(':9 environment_variables[2]'),
  ])
})

test.each([
  'ENV MODE=a API_KEY=tide',
  '  - "DB_PASSWORD=tide"',
  'GH_TOKEN: tide # mine',
  '{ "SECRET": "high tide" }',
  "KEY = 'tide'",
  'KEY := tide',
  `curl -H "Bearer sk-${'quay'.repeat(5)}"`,
])('finds a secret in %j', async (line) => {
  expect(await lint({ ...deployment({ a: '' }), a: `\n${line}\n` })).toEqual([
    expect.stringMatching(/^a:2 .*revoke it/),
  ])
})

test.each([
  'API_KEY=\nnext',
  'API_KEY= ./run',
  'API_KEY=""',
  '["API_KEY=", "B"]',
  'API_KEY: "${{ secrets.KEY }}"',
  'API_KEY=${API_KEY:?unset}',
  'sh -c "API_KEY=\\"$A\\""',
  'API_KEY: # from the vault',
  'if TOKEN == other',
  'api_key=tide',
  'myKEY=tide',
  'KEY_FILE=tide',
])('finds none in %j', async (line) => {
  expect(await lint(deployment({ a: line }))).toEqual([])
})

test('no format shows a value while the check is off, even from a broken file', async () => {
  const config = (value) => JSON.stringify(value)
  const repo = new Scratch(
    {
      'agency-lint.yaml': 'extends: [pipeline]\nrules: { PIPE.ENV: off }\n',
      ...suite(),
      [`${RUN}/deployment-config.json`]: config({
        generated_files: [{ path: 'a.sh', content: '' }],
        environment_variables: 'A=low-tide',
      }),
      'a.sh': 'API_KEY=high-tide pytest --cov-fail-under=1\n',
      'pipeline/b/deployment-config.json': '{ "environment_variables": ["A=neap-tide"],, }',
      'pipeline/c/deployment-config.json': config({ generated_files: 'KEY=ebb-tide' }),
      'pipeline/d/deployment-config.json': config({ environment_variables: { A: 'rip_tide' } }),
      'pipeline/e/deployment-config.json': config(['KEY=red-tide']),
      'pipeline/f/deployment-config.json': config({ env: { API_KEY: 'king-tide' } }),
    },
    { git: false },
  )
  for (const format of ['text', 'pretty', 'json']) {
    const { stdout, stderr } = await repo.run(['--format', format])
    expect(stdout).toContain('PIPE.GATE')
    expect(stdout + stderr).not.toContain('tide')
  }
})
