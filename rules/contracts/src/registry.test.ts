import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { FIXTURE, registry, REGISTRY, SCHEMA, TICKET } from './examples.ts'
import check from './registry.ts'

const { lint } = tester(check)

test('asks for a registry', async () => {
  expect(await lint({})).toEqual([expect.stringContaining(`${REGISTRY} there is no registry`)])
})

test.each([
  [{ [REGISTRY]: 'agents: [' }, /:1 this is not valid YAML/],
  [{ [REGISTRY]: registry({ retired: 'soon' }) }, /:10 contracts\[0\].retired is "soon"/],
  [{ [REGISTRY]: registry({ producer: 'boking' }) }, /:8 producer names "boking", .* did you mean "booking"/],
  [{ [REGISTRY]: registry({ consumers: '[kiosk, till]' }) }, /:9 consumers names "till"/],
  [{ [REGISTRY]: registry().replace('agents', 'agent') }, / agents is missing/],
  [{ [FIXTURE]: null }, /:7 the fixture ".*single.json" is no file/],
  [
    { [REGISTRY]: registry({ schema: 'a.py' }), 'a.py': 'class A: ...' },
    /:6 the schema a.py .* export the model/,
  ],
  [{ [SCHEMA]: null }, /:6 the schema .* does not exist/],
  [{ [SCHEMA]: '{' }, /:6 the schema .* cannot be read/],
  [{ [SCHEMA]: '{ "type": "text" }' }, /:6 the schema .* is not valid: \/type/],
  [{ [SCHEMA]: '{ "$ref": "https://example.com/a" }' }, /:6 .* no file of this repository/],
  [{ [SCHEMA]: '{ "allOf": [{ "$ref": "#" }] }' }, /:6 .* leads back to itself/],
])('reports %j once', async (files, finding) => {
  expect(await lint({ ...TICKET, ...files })).toEqual([expect.stringMatching(finding)])
})

test('checks the other entries beside a malformed one', async () => {
  const text = registry() + '  - oops\n' + registry().split('contracts:\n')[1]
  expect(await lint({ ...TICKET, [REGISTRY]: text })).toEqual([
    expect.stringContaining(':5 id "ticket" is also used'),
    expect.stringContaining(':10 contracts[1] is "oops"'),
    expect.stringContaining(':11 id "ticket" is also used'),
  ])
})

test('accepts a recursive schema, and a registry in another folder', async () => {
  const files = {
    ...TICKET,
    [SCHEMA]: '{ "items": { "$ref": "#" } }',
    [REGISTRY]: null,
    'api/registry.yaml': registry(),
  }
  expect(await lint(files, { config: { settings: { contracts: { dir: './api/' } } } })).toEqual([])
})
