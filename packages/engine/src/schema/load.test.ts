import { expect, test } from 'vitest'
import { fromPlain } from '../data/value.ts'
import { FileTree } from '../files/file-tree.ts'
import { Reader } from '../files/reader.ts'
import { memorySnapshot } from '../files/snapshot.ts'
import { schemaError } from './compile.ts'
import { loadSchema } from './load.ts'
import { filesOfSchema, subschemasOf } from './subschemas.ts'
import { validate } from './validate.ts'

function load(root, others = {}) {
  const files = Object.entries({ 'a b/root.json': root, ...others }).map(([path, schema]) => [
    path,
    JSON.stringify(schema),
  ])
  return loadSchema(new FileTree(memorySnapshot(Object.fromEntries(files)), new Reader()), 'a b/root.json')
}

const ROW = { type: 'integer' }

test.each([
  [
    'a pointer with escapes',
    { $ref: '#/$defs/a~1b%20c', $defs: { 'a/b c': ROW } },
    {},
    'a b/root.json $defs,a/b c',
  ],
  ['an anchor', { $ref: '#row', $defs: { r: { $anchor: 'row', ...ROW } } }, {}, 'a b/root.json $defs,r'],
  [
    'a bundled id',
    { $id: 'https://example.com/t', $ref: 'row#/$defs/n', $defs: { r: { $id: 'row', $defs: { n: ROW } } } },
    {},
    'a b/root.json $defs,r,$defs,n',
  ],
  ['a relative path', { $ref: '../row.json' }, { 'row.json': ROW }, 'row.json '],
  [
    'an anchor in another file',
    { $ref: '/c.json#row' },
    { 'c.json': { x: { $id: '#row', ...ROW } } },
    'c.json x',
  ],
  [
    'the id of a file in another folder',
    { $id: 'https://example.com/ticket', $ref: 'row' },
    { 'c/d.json': { $id: 'https://example.com/row', ...ROW } },
    'c/d.json ',
  ],
])('follows %s', (_, root, others, place) => {
  const schema = load(root, others)
  const target = subschemasOf(filesOfSchema(schema)[0], schema).at(-1)
  expect(`${target.path} ${target.pointer}`).toBe(place)
  expect(schemaError(schema)).toBeUndefined()
  expect([3, 'x'].map((value) => validate(fromPlain(value), schema, 'exact').violations.length)).toEqual([
    0, 1,
  ])
})

test('leaves a $ref in data alone, but not one in a property that is named like a keyword', () => {
  const examples = [{ $ref: 'nowhere.json' }]
  expect(load({ examples }).root.examples).toEqual(examples)
  expect(() => load({ properties: { examples: examples[0] } })).toThrow('"nowhere.json", which is no file')
})

test('loads files that refer to each other once', () => {
  const schema = load({ items: { $ref: '../b.json' } }, { 'b.json': { items: { $ref: 'a%20b/root.json' } } })
  expect(filesOfSchema(schema).map(({ path }) => path)).toEqual(['a b/root.json', 'b.json'])
})
