import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { FIXTURE, registry, REGISTRY, TICKET } from './examples.ts'
import check from './fixture-deleted.ts'

const { lint } = tester(check)
const movedTo = (content) => ({
  [FIXTURE]: null,
  'b.json': content,
  [REGISTRY]: registry({ fixtures: '[b.json]' }),
})

test.each([
  [{ [FIXTURE]: null }, 'deleted'],
  [{ [REGISTRY]: registry({ fixtures: '[]', retired: 'true' }) }, 'no longer listed'],
  [{ [REGISTRY]: 'agents: {}\ncontracts: []\n' }, 'no longer listed'],
  [{ [REGISTRY]: null }, 'no longer listed'],
  [movedTo('{ "code": "B2" }'), 'deleted'],
])('reports %j', async (files, what) => {
  expect(await lint(files, { base: TICKET })).toEqual([
    `${FIXTURE} this fixture of "ticket" is ${what}; restore it, or retire the contract in an earlier change`,
  ])
})

test.each([
  ['an edit', { [FIXTURE]: '{}' }, {}],
  ['a move', movedTo('{"code":"A7"}'), {}],
  ['a move to a broken file', movedTo('{'), {}],
  ['a broken registry', { [REGISTRY]: '[' }, {}],
  ['a broken id', { [REGISTRY]: registry().replace('id: ticket', 'id: Ticket') }, {}],
  ['a contract that was retired', { [FIXTURE]: null }, { [REGISTRY]: registry({ retired: 'true' }) }],
  ['a fixture that never was', { [REGISTRY]: registry({ fixtures: '[]' }) }, { [FIXTURE]: null }],
])('passes %s', async (_, files, base) => {
  expect(await lint(files, { base: { ...TICKET, ...base } })).toEqual([])
})
