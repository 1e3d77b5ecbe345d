import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './schema-files.ts'

const { lint } = tester(check)
const inSchemas = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`maintenance/schemas/${name}.json`, text]))
const ONTOLOGY = {
  'header-ontology': '{ "l1_required": ["type"], "types": { "task": { "required_keys": ["a", "b"] } } }',
}

test.each([
  [{ 'header-ontology': '{' }, /header-ontology.json:1 this is not valid JSON.*built-in/],
  [{ 'header-ontology': '[]', 'l2-task.schema': '{ "required": [] }' }, /not a JSON object/],
  [{ ...ONTOLOGY, 'l2-note.schema': 'nope' }, /l2-note.schema.json:1 this is not valid JSON/],
  [{ ...ONTOLOGY, 'l1-vault-core.schema': '{ "required": [] }' }, /differs from l1_required .*; add type$/],
  [
    { ...ONTOLOGY, 'l2-task.schema': '{ "required": ["a", "c"] }' },
    /types.task.required_keys .*; add b, and remove c$/,
  ],
])('%j', async (files, message) => {
  expect(await lint(inSchemas(files))).toEqual([expect.stringMatching(message)])
})

test.each([
  ['another order', { ...ONTOLOGY, 'l2-task.schema': '{ "required": ["b", "a", "a"] }' }],
  ['a mirror without the list', { ...ONTOLOGY, 'l2-task.schema': '{}' }],
  ['a kind that the ontology leaves out', { ...ONTOLOGY, 'l2-skill.schema': '{ "required": ["a"] }' }],
  ['another file', { ...ONTOLOGY, routes: '{' }],
  ['a mirror of nothing', { 'l2-task.schema': '{' }],
])('passes %s', async (_, files) => {
  expect(await lint(inSchemas(files))).toEqual([])
})
