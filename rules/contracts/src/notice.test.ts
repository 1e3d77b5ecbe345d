import { Scratch, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { notice, NOTICE, registry, REGISTRY, schema, SCHEMA, TICKET, WITH_DECK } from './examples.ts'
import check from './notice.ts'

const { lint } = tester(check)

test('is owed to the consumers of both revisions', async () => {
  expect(
    await lint({ ...WITH_DECK, [REGISTRY]: registry({ consumers: '[till]' }) }, { base: TICKET }),
  ).toEqual([
    `${SCHEMA} the schema of "ticket" has changed, and "kiosk" has no notice; add a .md file to contracts/notices with "contract: ticket", "from: booking", "to: kiosk" and what to do`,
    expect.stringContaining('"till" has no notice'),
  ])
})

test.each([
  [{ [NOTICE]: notice().replace('ticket', 'fare') }, {}, 'add a .md file'],
  [{ [NOTICE]: notice().replace('to: kiosk', 'to: [kiosk]') }, {}, 'add a .md file'],
  [{ [NOTICE]: notice().replace('booking', 'kiosk') }, {}, 'its from is not the producer'],
  [{ [NOTICE]: notice().replace(/A ticket.*/, '') }, {}, 'its body is empty'],
  [{ [NOTICE]: `${notice()}More.\n` }, { [NOTICE]: notice() }, 'add a .md file'],
])('does not count %j', async (files, base, advice) => {
  expect(await lint({ ...WITH_DECK, ...files }, { base: { ...TICKET, ...base } })).toEqual([
    expect.stringContaining(advice),
  ])
})

const common = (a, b) => JSON.stringify({ $defs: { a: { type: a }, b: { type: b } } })
const SHARING = {
  ...TICKET,
  [SCHEMA]: schema(
    '"code": { "$ref": "/c.json#/$defs/a" }, "seat": { "$ref": "#", "const": { "title": 1 } }',
  ),
  'c.json': common('string', 'null'),
}
const reworded = (from, to) => ({ [SCHEMA]: SHARING[SCHEMA].replace(from, to) })

test.each([
  ['retiring', { [REGISTRY]: registry({ retired: 'true' }) }, 1],
  ['a property named title', reworded('"code"', '"title": {}, "code"'), 1],
  ['a title in data', reworded('"title": 1', '"title": 2'), 1],
  ['a new $id', reworded('{', '{ "$id": "https://example.com/2",'), 1],
  ['a referred part', { 'c.json': common('number', 'null') }, 1],
  ['another part of that file', { 'c.json': common('string', 'number') }, 0],
  ['an annotation', reworded('"$ref"', '"description": "Printed.", "$ref"'), 0],
  ['the order of keys', reworded(/("code".*), ("seat".*) }/, '$2, $1 }'), 0],
  ['a move', { 'b.json': SHARING[SCHEMA], [REGISTRY]: registry({ schema: 'b.json' }) }, 0],
  ['a broken schema', { [SCHEMA]: '{' }, 0],
  ['a new contract', { ...WITH_DECK, [REGISTRY]: registry().replace('id: ticket', 'id: fare') }, 0],
])('for %s', async (_, files, count) => {
  expect(await lint(files, { base: SHARING })).toHaveLength(count)
})

test('a merge is not asked again for what the other branch did', async () => {
  const repo = new Scratch({ ...TICKET, 'agency-lint.yaml': 'extends: [contracts]\n' })
  repo.git('switch', '-qc', 'deck')
  repo.write({
    ...WITH_DECK,
    [REGISTRY]: registry({ fixtures: '[]', retired: 'true' }),
    'contracts/ticket/fixtures': null,
  })
  repo.commit()
  repo.git('switch', '-q', 'main')
  repo.git('merge', '-q', '--no-ff', '--no-commit', 'deck')
  repo.write({ 'a.txt': '' })
  expect(await repo.run()).toMatchObject({ status: 0, lines: [] })
})
