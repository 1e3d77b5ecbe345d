import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { frontmatter } from '../examples.ts'
import check from './inverse-edge.ts'

const { lint, fix } = tester(check)
const scene = (more, inverse = 'replaced_by') => ({
  config: {
    kinds: { rfc: { files: 'rfcs/*', id: 'number', edges: { replaces: { to: 'rfc', inverse } }, ...more } },
  },
})
const rfc = (number, ...lines) => ({ [`rfcs/${number}.md`]: frontmatter(`number: ${number}`, ...lines) })
const claim = rfc('010', 'replaces: [007, 007]')
const holding = (property) => scene({ schema: { properties: { replaced_by: property } } })

test('reports the silent side once, whichever it is', async () => {
  expect(await lint({ ...claim, ...rfc('007') }, scene())).toEqual([
    'rfcs/007.md rfcs/010.md names this rfc in replaces; add "010" to replaced_by here',
  ])
  expect(await lint({ ...rfc('010'), ...rfc('007', 'replaced_by: 010') }, scene())).toEqual([
    'rfcs/010.md rfcs/007.md names this rfc in replaced_by; add "007" to replaces here',
  ])
})

test.each([
  ['an answer', { ...claim, ...rfc('007', 'replaced_by: 010') }, scene()],
  ['a key that is its own inverse', { ...claim, ...rfc('007', 'replaces: 010') }, scene({}, 'replaces')],
  ['a faulty answer', { ...claim, ...rfc('007', 'replaced_by: [010]') }, holding({ type: 'string' })],
  ['a dangling edge', claim, scene()],
  ['a claim without an id', { 'rfcs/a.md': frontmatter('replaces: 007'), ...rfc('007') }, scene()],
])('passes %s', async (_, files, given) => {
  expect(await lint(files, given)).toEqual([])
})

test('adds every claimant to a list', async () => {
  const files = { ...claim, ...rfc('011', 'replaces: 007'), ...rfc('007', 'replaced_by: [] # none') }
  const { 'rfcs/007.md': text } = await fix(files, scene())
  expect(text).toMatch(/^---\nnumber: 007\nreplaced_by: # none\n {2}- "010"\n {2}- "011"\n---\n$/)
})

test('writes one value where the schema wants one, in any format', async () => {
  const files = { ...rfc('10', 'replaces: 7'), 'rfcs/7.json': '{ "number": 7 }' }
  expect(await fix(files, holding({ type: ['integer', 'null'] }))).toEqual({
    'rfcs/7.json': '{ "number": 7, "replaced_by": 10 }',
  })
})

test.each([
  [
    'a filled one-value key',
    { ...rfc('007', 'replaced_by: 011'), ...rfc('011', 'replaces: 007') },
    holding({ type: 'string' }),
  ],
  ['a mapping', rfc('007', 'replaced_by: { a: b }'), scene()],
  ['TOML', { 'rfcs/007.toml': 'number = "007"' }, scene()],
  ['one of two with the id', { ...rfc('007'), 'rfcs/twin.md': frontmatter('number: 007') }, scene()],
  [
    'a frozen document',
    rfc('007', 'status: final'),
    scene({ lifecycle: { key: 'status', frozen: { in: ['final'] } } }),
  ],
])('does not write into %s', async (_, files, given) => {
  expect(await lint({ ...claim, ...files }, given)).toHaveLength(1)
  expect(await fix({ ...claim, ...files }, given)).toEqual({})
})
