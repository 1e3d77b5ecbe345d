import { expect, test } from 'vitest'
import { applySplices } from '../text/splice.ts'
import { addEmptyList, appendItem, removeFields, removeItems, setItem, setValue } from './edit.ts'
import { Fields } from './fields.ts'
import { readData } from './read.ts'

const EDITS = {
  set: (target) => setValue(target, 'k', 'new'),
  append: (target) => appendItem(target, 'k', 'new'),
  empty: (target) => addEmptyList(target, 'k'),
  unset: (target) =>
    removeFields(
      target,
      target.fields.all.filter(({ key }) => key === 'k'),
    ),
  remove(target) {
    const field = target.fields.get('k')
    return removeItems(
      target,
      field,
      field.value.items.filter(({ text }) => text === 'x'),
    )
  },
  item: (target) => setItem(target, target.fields.get('k').value, target.fields.items('k')[0], 'a,b'),
}

const edited = (edit, text, format = 'yaml') =>
  applySplices(text, EDITS[edit]({ text, format, fields: new Fields(readData(text, format).root) }))

test.each([
  ['set', "k: 'old' # why\n", "k: 'new' # why\n"],
  ['set', 'k: # why\n', 'k: new # why\n'],
  ['set', 'k: &name\n', 'k: &name new\n'],
  ['set', 'k: >- # why\n  old\n\nz: 1\n', 'k: new # why\n\nz: 1\n'],
  ['set', 'a: 1', 'a: 1\nk: new'],
  ['set', 'a: |+\n  kept\n\n', 'a: |+\n  kept\n\nk: new\n'],
  ['set', '{ a: 1 }\n', '{ a: 1, k: new }\n'],
  ['empty', 'a: 1\n', 'a: 1\nk: []\n'],
  ['append', 'k:\n-   "a" # why\nz: 1\n', 'k:\n-   "a" # why\n-   "new"\nz: 1\n'],
  ['append', 'k: [] # why\n', 'k: # why\n  - new\n'],
  ['append', 'k: ~\n', 'k:\n  - new\n'],
  ['append', "k: 'a'\n", "k:\n  - 'a'\n  - 'new'\n"],
  ['append', 'k: [a, b]\n', 'k: [a, b, new]\n'],
  ['append', 'k: [\n  a # why\n  ]\n', 'k: [\n  a, # why\n  new\n  ]\n'],
  ['append', 'k: [\n  a, # why\n  ]\n', 'k: [\n  a, # why\n  new,\n  ]\n'],
  ['append', 'k: [new]\n', 'k: [new]\n'],
  ['item', 'k: [a]\n', 'k: ["a,b"]\n'],
  ['item', 'k:\n  - a\n', 'k:\n  - a,b\n'],
  ['remove', 'k: [x, a, x, b, x]\n', 'k: [a, b]\n'],
  ['remove', 'k: [\n  a, # why\n  x\n  ]\n', 'k: [\n  a # why\n  ]\n'],
  ['remove', 'k: # why\n  - x\n  - x', 'k: [] # why'],
  ['remove', 'k:\n  - a\n  - # to-do\n    x\n', 'k:\n  - a\n'],
  ['unset', '# why\na: 1\nk:\n  - 2\n', '# why\na: 1\n'],
])('%s in %j', (edit, before, after) => {
  expect(edited(edit, before)).toBe(after)
})

test.each([
  ['set', '{\n  "a": 1\n}\n', '{\n  "a": 1,\n  "k": "new"\n}\n'],
  ['append', '{}', '{"k": ["new"]}'],
  ['unset', '{\n  "a": 1,\n  "k": [\n    1\n  ]\n}\n', '{\n  "a": 1\n}\n'],
  ['unset', '{"k": 1}', '{}'],
])('%s in the JSON %j', (edit, before, after) => {
  expect(edited(edit, before, 'json')).toBe(after)
})

test('a value that YAML rejects keeps its quotes', () => {
  expect(edited('set', '---\nk: "a "b" c"\n---\n', 'markdown')).toBe('---\nk: "new"\n---\n')
})

test('TOML is refused', () => {
  expect(() => edited('set', 'a = 1\n', 'toml')).toThrow('can be edited')
})
