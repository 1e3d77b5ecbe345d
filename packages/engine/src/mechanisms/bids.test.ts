import { expect, test } from 'vitest'
import { defineCheck, lint, memorySnapshot, openRepository, Reader } from '../index.ts'

const NOTE = {
  name: 'note',
  family: 'papers',
  files: '*.md',
  schema: { root: { required: ['title', 'owner'] } },
}

/** Which check gets each of the two missing keys. */
async function claimants(claims, kind = {}, config = '') {
  const checks = Object.entries(claims).map(([name, claim]) =>
    defineCheck({ code: name, name: `own/${name}`, tier: 'strict', docs: { summary: '' }, claims: [claim] }),
  )
  const preset = { checks, declare: () => ({ kinds: [{ ...NOTE, ...kind }] }) }
  const repo = await openRepository({
    snapshot: memorySnapshot({ 'a.md': '---\nid: a\n---\n', 'agency-lint.yaml': config }),
    reader: new Reader(),
    variables: {},
    listings: [{ name: 'own', always: true, load: async () => preset }],
  })
  return Object.fromEntries(lint(repo).findings.map(({ subject, code }) => [subject, code]))
}

const general = { faults: ['required'] }

test.each([
  [
    { general, kind: { kind: 'note' } },
    { title: 'kind', owner: 'kind' },
  ],
  [
    { general, other: { kind: 'memo' } },
    { title: 'general', owner: 'general' },
  ],
  [
    { key: { kind: 'papers', keys: ['owner'] }, kind: { kind: 'note' } },
    { title: 'kind', owner: 'key' },
  ],
  [{ key: { ...general, keys: () => ['title'] } }, { title: 'key' }],
])('the most specific claim wins: %j', async (claims, expected) => {
  expect(await claimants(claims)).toEqual(expected)
})

test('a kind can leave faults unreported, and a check that is off keeps its own', async () => {
  expect(await claimants({ general }, { unreported: [{ keys: ['owner'] }] })).toEqual({ title: 'general' })
  expect(await claimants({ general, kind: { kind: 'note' } }, {}, 'rules: { kind: off }')).toEqual({})
})

test("a user's kind is not claimed by its name", async () => {
  expect(await claimants({ kind: { kind: 'note' } }, { isConfigured: true })).toEqual({})
})

test('a tie is refused', async () => {
  await expect(claimants({ a: { keys: ['title', 'owner'] }, b: { keys: ['owner'] } })).rejects.toThrow(
    'own/a and own/b claim the same faults of the kind note',
  )
})
