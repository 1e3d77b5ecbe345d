import { repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { lint } from '../run/lint.ts'

const open = (config, files, scene) => repositoryOf({ 'agency-lint.yaml': config, ...files }, scene)
const rfc = (more) => `kinds:\n  rfc:\n    files: "*.md"\n    ${more}\n`

test.each([
  ['extend: [agency]', 'agency-lint.yaml:1: extend is not a known key; did you mean "extends"?'],
  ['\nextends: [agncy]', 'agency-lint.yaml:2: there is no preset "agncy"; did you mean "agency"?'],
  ['extends: [a', 'this is not valid YAML'],
  ['- agency', 'the document is a list; it must be a mapping'],
  [
    'rules:\n  INPUT.LIMT: off',
    'agency-lint.yaml:2: there is no check or pack "INPUT.LIMT"; did you mean "INPUT.LIMIT"?',
  ],
  ['rules:\n  input: error', 'it must be off, advisory, ratchet or strict'],
  [
    'rules:\n  input: { teir: off }',
    'agency-lint.yaml:2: in rules.input, teir is not a known key; did you mean "tier"?',
  ],
  ['settings:\n  audit: {}', 'agency-lint.yaml:2: there are settings for "audit", but no such preset is on'],
  [
    'kinds:\n  rfc:\n    file: a',
    'agency-lint.yaml:3: kinds.rfc.file is not a known key; did you mean "files"?',
  ],
  [
    rfc('edges: { needs: { to: rcf } }'),
    'agency-lint.yaml:4: the edge needs leads to "rcf", which is no kind; did you mean "rfc"?',
  ],
  [rfc('edges: { needs: { to: rfc } }'), 'which has no id'],
  [rfc('schema: rfc.json'), 'agency-lint.yaml:4: the schema rfc.json does not exist'],
  [rfc('schema: { type: text }'), 'the schema of rfc is not valid: /type'],
  [rfc('schema: { $ref: "https://example.com/a.json" }'), 'which is no file of this repository'],
  [rfc('schema: { $ref: ../a.json }'), 'which is no file of this repository'],
])('refuses %j', async (config, cause) => {
  await expect(open(config)).rejects.toThrow(cause)
})

test('refuses two config files', async () => {
  await expect(open('', { 'agency-lint.json': '{}' })).rejects.toThrow('keep one')
})

test.each([
  '',
  '# only a comment\n',
  'rules:\nignore:\n',
  'ignore: vendor/**',
  'rules: { TASK.TODO: ratchet }',
])('accepts %j', async (config) => {
  expect(lint(await open(config)).findings).toEqual([])
})

test('extends replaces detection', async () => {
  const layout = { 'TASK.md': '', 'tasks/readme.md': '' }
  expect([...(await open('', layout)).policy.presets.keys()]).toEqual(['agency'])
  expect([...(await open('extends: []', layout)).policy.presets.keys()]).toEqual([])
})

test.each([
  ['the default', '', {}, 'advisory'],
  ['a pack', 'linkage: ratchet', {}, 'ratchet'],
  ['a code over its pack, in any order', 'F.6: strict, linkage: off', {}, 'strict'],
  ['the variable over the config', 'F.6: advisory', { variables: { FM_AUDIT_GRAPH_STRICT: '1' } }, 'strict'],
  ['no other value of the variable', '', { variables: { FM_AUDIT_GRAPH_STRICT: '0' } }, 'advisory'],
  ['--strict', 'F.6: ratchet', { strict: true }, 'strict'],
  [
    'off, whatever comes later',
    'F.6: off',
    { strict: true, variables: { FM_AUDIT_GRAPH_STRICT: '1' } },
    'off',
  ],
])('the tier is set by %s', async (_, rules, scene, tier) => {
  const { policy } = await open(`extends: agency\nrules: { ${rules} }`, {}, scene)
  expect(policy.rules.find(({ check }) => check.code === 'F.6').tier).toBe(tier)
})

test('ignored files are not reported on, and are still link targets', async () => {
  const files = {
    'imported/a.md': '[x](gone.md)',
    'imported/kept.md': '[x](gone.md)',
    'b.md': '[a](imported/a.md)',
  }
  const { findings } = lint(await open('ignore: [imported/, "!imported/kept.md"]', files))
  expect(findings.map(({ path }) => path)).toEqual(['imported/kept.md'])
})

test('a schema may refer to other files, in either draft', async () => {
  const files = {
    's/rfc.json': JSON.stringify({
      $schema: 'http://json-schema.org/draft-07/schema#',
      properties: { n: { $ref: 'common.yaml#/definitions/n' } },
    }),
    's/common.yaml': 'definitions: { n: { type: string, pattern: "^0" } }',
    'a.md': '---\nn: 007\n---\n',
    'b.md': '---\nn: 7\n---\n',
  }
  expect(
    lint(await open(rfc('schema: s/rfc.json'), files)).findings.map(({ path, code }) => `${path} ${code}`),
  ).toEqual(['b.md FM.VALUE'])
})

test("a kind of the user's keeps its name beside a preset's of the same name", async () => {
  const config = 'extends: agency\nkinds:\n  task: { files: "*.md", id: id, edges: { after: { to: task } } }'
  const files = { 'a.md': '---\nid: a\nafter: [b, c]\n---\n', 'b.md': '---\nid: b\n---\n' }
  expect(lint(await open(config, files)).findings.map(({ message }) => message)).toEqual([
    expect.stringContaining('"c", but there is no such task'),
  ])
})
