import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './frozen.ts'

const { lint } = tester(check)
const lifecycle = { key: 'status', frozen: { in: ['final'], except: ['status'] } }
const config = { kinds: { rfc: { files: '*.md', lifecycle } } }
const rfc = (status, owner = 'crew', body = 'Text.') =>
  `---\nstatus: ${status}\nowner: ${owner}\n---\n${body}\n`
const change = (before, after) => lint({ 'a.md': after }, { config, base: { 'a.md': before } })

test.each([
  ['a.md:3 owner was changed', rfc('final', 'office')],
  ['a.md:5 the body was changed', rfc('draft', 'crew', 'More.')],
  ['a.md the file was deleted', null],
])('reports %s', async (what, after) => {
  expect(await change(rfc('final'), after)).toEqual([
    expect.stringContaining(
      `${what}; it was final at the base, so undo this and write a successor rfc instead`,
    ),
  ])
})

test.each([
  ['an excepted key', rfc('final'), rfc('retired', '"crew"')],
  ['the change that freezes it', rfc('draft'), rfc('final', 'office', 'More.')],
  ['a repaired anchor', rfc('final', 'crew', '# A\n[a](#b)'), rfc('final', 'crew', '# A\n[a](#a)')],
])('passes %s', async (_, before, after) => {
  expect(await change(before, after)).toEqual([])
})
