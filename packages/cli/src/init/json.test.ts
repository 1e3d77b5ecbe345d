import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { JsonFile } from './json.ts'
import { Plan } from './plan.ts'

async function appended(text) {
  const folder = new Scratch({ 'a.json': text }, { git: false })
  const plan = new Plan({ root: folder.root })
  new JsonFile(plan, 'a.json').append(['list'], { b: 1 })
  await plan.carryOut()
  return folder.read('a.json')
}

test.each([
  ['no file', null, '{\n  "list": [\n    {\n      "b": 1\n    }\n  ]\n}\n'],
  ['only a comment', '// c', '// c\n{\n  "list": [\n    {\n      "b": 1\n    }\n  ]\n}\n'],
  [
    'a comment after the last item',
    '{\n\t"list": [\n\t\t1 // one, yes\n\t]\n}',
    '{\n\t"list": [\n\t\t1, // one, yes\n\t\t{\n\t\t\t"b": 1\n\t\t}\n\t]\n}',
  ],
  ['a final comma', '{\n "list": [\n  1,\n ],\n}', '{\n "list": [\n  1,\n  {\n   "b": 1\n  }\n ],\n}'],
  [
    'a mark, CRLF and a neighbour on one line',
    '\ufeff{\r\n "a": [1,2]\r\n}\r\n',
    '\ufeff{\r\n "a": [1,2],\r\n "list": [\r\n  {\r\n   "b": 1\r\n  }\r\n ]\r\n}\r\n',
  ],
])('adds, and changes nothing else: %s', async (_, before, after) => {
  expect(await appended(before)).toBe(after)
})

test.each([
  ['{\n  "a": 1,\n  "b": 2\n}', '{\n  "a": 1\n}'],
  ['{\n  "b": 2,\n  "a": 1\n}', '{\n  "a": 1\n}'],
  ['{\n  "b": 2\n}', '{}'],
  ['{\n  "a": 1, // one, yes\n  "b": 2\n}', '{\n  "a": 1 // one, yes\n}'],
  ['{ "a": 1, // one\n"b": 2 }', '{ "a": 1 // one\n }'],
  ['{\n  "b": 2,\n  // one\n  "a": 1\n}', '{\n  // one\n  "a": 1\n}'],
  ['{\n  // none yet\n  "b": 2\n}', '{\n  // none yet\n}'],
])('takes a key out of %j, and no comment', (before, after) => {
  const plan = new Plan({ root: new Scratch({ 'a.json': before }, { git: false }).root })
  new JsonFile(plan, 'a.json').remove(['b'])
  expect(plan.text('a.json')).toBe(after)
})

test.each([
  ['{\n"list": 1}', 'a.json:2: list must be a list'],
  ['[]', 'a.json:1: the file must be an object'],
  ['{ a: 1 }', 'a.json:1: this is not valid JSON'],
])('refuses %j', async (text, message) => {
  await expect(appended(text)).rejects.toThrow(message)
})
