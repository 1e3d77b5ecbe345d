import { repositoryOf, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const SKILL = { 'skills/fares/SKILL.md': '---\nname: fares\n---\n' }
const policyOf = async (own, files) => (await repositoryOf({ 'agency-lint.yaml': own, ...files })).policy

test.each([
  ['[auto, adr]', ['adr', 'skills']],
  ['[./base.yaml]', ['adr', 'skills']],
  ['[adr]', ['adr']],
  ['[]', []],
])('extends: %s switches on %j, and names what it leaves out', async (names, on) => {
  const { presets, notes } = await policyOf(`extends: ${names}\n`, {
    ...SKILL,
    'base.yaml': 'extends: adr\n',
  })
  expect([...presets.keys()]).toEqual(on)
  expect(notes).toEqual(on.includes('skills') ? [] : [expect.stringContaining('add skills or auto')])
})

test('later wins key by key, lists are joined, and a schema is found beside the file that names it', async () => {
  const { file, kinds } = await policyOf(
    'extends: [./p/a.yaml, ./p/b.yaml]\nignore: own\nrules: { LINK.FILE: off }\nkinds: { memo: { files: new } }\n',
    {
      'p/a.yaml': 'extends: ./b.yaml\nrules: { LINK.FILE: strict, LINK.ANCHOR: strict }\n',
      'p/b.yaml':
        'ignore: base\nrules: { LINK.ANCHOR: off }\nkinds: { memo: { files: old, id: id }, rfc: { files: x, schema: s.json } }\n',
      'p/s.json': '{}',
    },
  )
  expect(file.config).toMatchObject({
    ignore: ['base', 'own'],
    rules: { 'LINK.FILE': 'off', 'LINK.ANCHOR': 'strict' },
  })
  expect(kinds).toEqual({ memo: { files: ['new'] }, rfc: { files: ['x'], schema: 's.json' } })
})

test.each([
  [
    'extends: ./agency-lint.yaml',
    'base.yaml:1: extends leads in a loop: agency-lint.yaml -> base.yaml -> agency-lint.yaml',
  ],
  ['extends: ./gone.yaml', 'the config gone.yaml does not exist'],
  ['extends: ../up.yaml', 'outside the root'],
  ['extends: base.yaml', 'write ./base.yaml'],
  ['\nrules: { LINK.FIEL: off }', 'base.yaml:2: there is no check'],
  ['overrides:\n  - { files: a, rules: { LINK.FIEL: off } }', 'base.yaml:2: there is no check'],
])('a shared %j is refused', async (text, message) => {
  await expect(policyOf('extends: ./base.yaml\n', { 'base.yaml': text })).rejects.toThrow(message)
})

test('a package shares a config with its schema, and none of its code is run', async () => {
  const repo = new Scratch({
    '.gitignore': 'node_modules\n',
    'agency-lint.yaml': 'extends: ["@quay/rules"]\n',
    'a.md': '---\na: 1\n---\n',
  })
  const install = (files) =>
    repo.write(
      Object.fromEntries(
        Object.entries(files).map(([path, text]) => [`node_modules/@quay/rules/${path}`, text]),
      ),
    )
  install({
    'package.json': '{ "exports": "./p/base.yaml" }',
    'p/base.yaml': 'kinds: { rfc: { files: "*.md", schema: ../s.json } }\n',
    's.json': '{ "required": ["owner"] }',
  })
  expect((await repo.run()).stdout).toContain('owner is missing')
  install({ 's.json': '{ "required": ["fare"] }' })
  expect((await repo.run()).stdout).toContain('fare is missing')

  const other = new Scratch({
    'agency-lint.yaml': 'extends: [code]\n',
    'node_modules/code/package.json': '{}',
    'node_modules/code/index.js': 'throw new Error("ran")',
  })
  expect(await other.run()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no YAML or JSON config'),
  })
})
