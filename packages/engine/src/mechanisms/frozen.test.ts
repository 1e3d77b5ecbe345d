import { locate, openProject } from '@agency-lint/host'
import { CLEAN_VARIABLES, edited, repositoryOf, Scratch } from '@agency-lint/testing'
import { describe, expect, test } from 'vitest'
import { frozen } from './frozen.ts'

const config = {
  kinds: {
    rfc: {
      files: 'rfcs/*',
      id: 'id',
      lifecycle: { key: 'status', frozen: { in: ['final'], except: ['status'] } },
    },
  },
}
const PATH = 'rfcs/7-fares.md'
const RFC =
  '---\nid: RFC-007\nstatus: final\nowners: [a, b]\n---\n# 7. Fares\n\n' +
  'See [x](https://example.com), [gone](gone.md), [here](../here.md), [part](../here.md#gone) and <img src="gone.png">.\n'

const faultsIn = (repo) =>
  [...frozen.find(repo.kind('rfc'), repo)].map(({ path, message }) => `${path} ${message.split(';')[0]}`)

const faults = async (files, base = { [PATH]: RFC }) =>
  faultsIn(await repositoryOf(files, { config, base: { 'here.md': '# Here\n', ...base } }))

test.each([
  ['final', 'draft'],
  ['owners: [a, b]', '# Who:\nowners:\n  - "a"\n  - b'],
  [/\n/g, '\r\n'],
  [/\n$/, '\n\n  '],
  ['(gone.md)', '(<moved on.md>)'],
  ['(gone.md)', '(https://example.com/gone)'],
  ['#gone', '#here'],
  ['[gone](gone.md)', 'gone'],
  [/\[gone\]\(gone.md\)(.*)#gone/, 'gone$1#here'],
  ['gone.png', 'moved.png'],
])('%s may become %j', async (from, to) => {
  expect(await faults({ [PATH]: edited(RFC, from, to) })).toEqual([])
})

test.each([
  ['[a, b]', '[b, a]', 'owners'],
  ['owners: [a, b]\n', '', 'owners'],
  ['RFC-007', 'RFC-008', 'id'],
  ['[gone]', '[went]', 'the body'],
  ['(../here.md)', '(gone.md)', 'the body'],
  ['example.com', 'example.org', 'the body'],
])('%j may not become %j', async (from, to, what) => {
  expect(await faults({ [PATH]: edited(RFC, from, to) })).toEqual([`${PATH} ${what} was changed`])
})

test.each([
  ['[*a* b](gone.md), [a](gone.md) and [a](here.md)', '*a* b, a and [a](here.md)', true],
  ['[a][x] b\n\n[x]: gone.md\n\nEnd', 'a b\n\nEnd', true],
  ['[![a](gone.png)](gone.md) <a href="gone.md">b</a>', 'a b', true],
  ['[a](gone.md)', 'b', false],
  ['[a](gone.md) b', 'b', false],
  ['[a](../here.md)', 'a', false],
  ['[a](https://example.com)', 'a', false],
])('%j may lose its links and become %j: %s', async (old, now, isAllowed) => {
  expect(await faults({ [PATH]: RFC + now }, { [PATH]: RFC + old })).toHaveLength(isAllowed ? 0 : 1)
})

test('holds data files to their values, and other text to its body', async () => {
  const base = {
    'rfcs/a.json': '{"status":"final","n":1}',
    'rfcs/b.yaml': 'status: final',
    'rfcs/c.txt': RFC,
  }
  const files = {
    'rfcs/a.json': '{"status":"final","n":2}',
    'rfcs/b.yaml': 'status: final # yes',
    'rfcs/c.txt': `${RFC}More.`,
  }
  expect(await faults(files, base)).toEqual(['rfcs/a.json n was changed', 'rfcs/c.txt the body was changed'])
})

describe('a new number', () => {
  const rival = { 'rfcs/7-rival.md': '---\nid: RFC-007\nstatus: draft\n---\n' }
  const renumbered = edited(RFC, /7/g, '8')
  const move = (text) => ({ [PATH]: null, 'rfcs/8-fares.md': text })

  test('mends a clash, whether the base has it or the change brings it', async () => {
    expect(await faults(move(renumbered), { [PATH]: RFC, ...rival })).toEqual([])
    expect(await faults({ ...move(edited(renumbered, 'final', 'retired')), ...rival })).toEqual([])
  })

  test('is no cover without a clash, or for another change', async () => {
    expect(await faults(move(renumbered))).toEqual([`${PATH} the file was deleted`])
    expect(await faults(move(`${renumbered}More.`), { [PATH]: RFC, ...rival })).toHaveLength(1)
  })
})

test("a merge may take the other parent's changes, and add none of its own", async () => {
  const repo = new Scratch({
    'agency-lint.json': JSON.stringify(config),
    [PATH]: edited(RFC, 'final', 'draft\n\n\n'),
  })
  repo.git('checkout', '-qb', 'side')
  repo.replace(PATH, '[a, b]', '[c]')
  repo.replace(PATH, 'Fares', 'Prices')
  repo.commit()
  repo.git('checkout', '-q', 'main')
  repo.replace(PATH, 'draft', 'final')
  repo.commit()
  repo.git('merge', '--no-commit', 'side')
  const place = await locate(repo.root, CLEAN_VARIABLES)
  const found = async () => faultsIn((await openProject(place, CLEAN_VARIABLES)).repo)

  expect(await found()).toEqual([])
  repo.replace(PATH, '[c]', '[d]')
  repo.replace(PATH, 'Prices', 'Fees')
  expect(await found()).toEqual([
    expect.stringContaining('owners was'),
    expect.stringContaining('the body was'),
  ])
})
