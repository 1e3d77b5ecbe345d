import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { registry, REGISTRY, SCHEMA, TICKET } from './examples.ts'
import check from './open.ts'

const { lint } = tester(check)
const OPEN = { properties: { a: {} } }
const SHUT = { additionalProperties: false }
const USE = { $ref: '#/$defs/d' }

async function openIn(schema, files = {}) {
  const findings = await lint({ ...TICKET, [SCHEMA]: JSON.stringify(schema), ...files })
  return findings.map((finding) => /at (.*) accepts/.exec(finding)[1])
}

test.each([
  [OPEN, ['the root (#)']],
  [
    { ...SHUT, properties: { 'a/b': { items: OPEN }, not: OPEN } },
    ['/properties/a~1b/items', '/properties/not'],
  ],
  [{ anyOf: [OPEN, { ...OPEN, ...SHUT }] }, ['/anyOf/0']],
  [
    {
      unevaluatedProperties: false,
      allOf: [{ oneOf: [OPEN] }],
      if: {},
      then: OPEN,
      else: USE,
      $defs: { d: OPEN },
    },
    [],
  ],
  [{ ...OPEN, ...SHUT, if: {}, then: OPEN }, []],
  [{ unevaluatedProperties: false, ...USE, properties: { b: USE }, $defs: { d: OPEN } }, ['/$defs/d']],
  [{ $defs: { d: OPEN } }, ['/$defs/d']],
  [{ if: { properties: { b: OPEN } }, not: USE, $defs: { d: OPEN } }, []],
  [{ const: OPEN, examples: [OPEN], additionalProperties: { type: 'string' } }, []],
  [
    { $schema: 'http://json-schema.org/draft-07/schema#', ...OPEN, unevaluatedProperties: false },
    ['the root (#)'],
  ],
  [{ properties: { next: { $ref: '#' } }, ...SHUT }, []],
])('in %j finds %j', async (schema, places) => {
  expect((await openIn(schema)).sort()).toEqual(places)
})

test('reports a shared part once, in the file that holds it', async () => {
  const files = {
    ...TICKET,
    [REGISTRY]: registry() + registry({ schema: 'b.json' }).split('contracts:\n')[1],
    [SCHEMA]: '{ "$ref": "/common.json" }',
    'b.json': '{ "items": { "$ref": "common.json" } }',
    'common.json': '{\n"properties": {} }',
  }
  expect(await lint(files)).toEqual([
    'common.json:2 the object at the root (#) accepts unknown fields; give it "additionalProperties": false',
  ])
})
