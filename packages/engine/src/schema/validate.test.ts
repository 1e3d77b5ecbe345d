import { expect, test } from 'vitest'
import { readData } from '../data/read.ts'
import { validate } from './validate.ts'

const check = (text, property, typing) =>
  validate(
    readData(text, 'yaml').root,
    { root: { properties: { a: property }, $defs: { text: { type: 'string' } } } },
    typing,
  )

test.each([
  ['a: 007', { type: 'string' }, '007'],
  ['a: 1.10', { $ref: '#/$defs/text' }, '1.10'],
  ['a: 1.10', { enum: ['1.10', '1.2'] }, '1.10'],
  ['a: 1.10', { anyOf: [{ type: 'null' }, { type: 'string' }] }, '1.10'],
  ['a: [007, true]', { items: { type: 'string' } }, ['007', 'true']],
  ['a: 007', { type: 'integer' }, 7],
  ['a: 3', { type: ['string', 'number'] }, 3],
])('a schema sees %j as it asks', (text, property, a) => {
  expect(check(text, property)).toEqual({ value: { a }, violations: [] })
})

test('only lenient typing takes one value for a list, and exact typing takes no number for text', () => {
  const texts = { type: 'array', items: { type: 'string' } }
  expect(check('a: 007', texts, 'lenient').value).toEqual({ a: ['007'] })
  expect(check('a: 007', texts).violations).toHaveLength(1)
  expect(check('a: 7', { type: 'string' }, 'exact').violations).toHaveLength(1)
})

test.each([
  ['a: x', { type: 'string', enum: ['y', 'z'] }, 'a is "x"; it must be y or z'],
  ['a: [x]', { type: 'string', enum: ['y'] }, 'a is a list; it must be text'],
  ['a:', { type: 'integer' }, 'a is empty; it must be a whole number'],
  ['a: 2026-02-30', { format: 'date' }, 'a is "2026-02-30"; it must be a real day written YYYY-MM-DD'],
  ['a: 🚢🚢🚢', { maxLength: 2 }, 'a has 3 characters; it must have at most 2 characters'],
  ['a: 5', { maximum: 4 }, 'a is "5"; it must be at most 4'],
  ['a: [{}]', { items: { required: ['constructor'] } }, 'a[0].constructor is missing; add it'],
  [
    'a: { colur: 1 }',
    { properties: { colour: {} }, additionalProperties: false },
    'a.colur is not a known key; did you mean "colour"?',
  ],
  [
    'a: { contains: nuts }',
    { properties: { contains: { type: 'array' } } },
    'a.contains is "nuts"; it must be a list',
  ],
  ['a: [x]', { contains: { const: 'y' } }, 'a is a list; it must contain at least 1 valid item(s)'],
  [
    'a: { Up: 1 }',
    { propertyNames: { pattern: '^[a-z]+$' } },
    'a has the key "Up"; it must have only keys that fit propertyNames',
  ],
  [
    'a: []',
    { oneOf: [{ type: 'string' }, { type: 'object' }] },
    "a is empty; it must fit one of the schema's alternatives",
  ],
])('says once what is wrong with %j', (text, property, message) => {
  expect(check(text, property).violations.map((violation) => violation.message)).toEqual([message])
})
