import { repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { parseName } from './names.ts'
import { standaloneRecords } from './records.ts'

const recordsOf = async (paths, more = {}, scene = {}) =>
  standaloneRecords(
    await repositoryOf({ ...Object.fromEntries(paths.map((path) => [path, ''])), ...more }, scene),
  ).map(({ path }) => path)

test.each([
  ['0007-x', '', '7'],
  ['7_x', '', '7'],
  ['adr007 x', '', '7'],
  ['ADR-0007', '', '7'],
  ['0007A-x', '', '7a'],
  ['0007.1-x', '', '7.1'],
  ['0007-adr-2-notes', '', '7'],
  ['DDR-0007-x', 'ddr', '7'],
  ['ACME-ADR-Billing-0007-x', 'acme-adr-billing', '7'],
  ['decision-7-x', 'decision', '7'],
  ['20240131-x', '', undefined],
  ['2024-01-31-x', '', undefined],
  ['ADR-2024-003-x', '', undefined],
])('%s is of the series %j, and has the number %s', (stem, series, number) => {
  expect(parseName(stem)).toMatchObject({ series, number })
})

test.each([
  'adr',
  'a/b/ADRs',
  '.decisions',
  '_decision_log',
  'Architectural Decisions',
  'docs/adr/billing',
  'skills/tests/adr',
])('%s is a log', async (folder) => {
  expect(await recordsOf([`${folder}/1-a.md`])).toHaveLength(1)
})

test.each(['docs', 'vendor/x/adr', 'e2e-tests/adr', 'adr/templates'])(
  '%s is none, and the preset stays off',
  async (folder) => {
    expect([...(await repositoryOf({ [`${folder}/1-a.md`]: '' })).policy.presets.keys()]).toEqual([])
  },
)

test('two names that hold ADR make a log of those files alone', async () => {
  expect(await recordsOf(['a/adr-1.md', 'a/adr-2.md', 'a/3-x.md', 'b/adr-1.md'])).toEqual([
    'a/adr-1.md',
    'a/adr-2.md',
  ])
})

test('marker files name folders from where they stand, and broken ones are ignored', async () => {
  const markers = {
    'a/.adr-dir': './why/\r\nb',
    '.adr-dir': '../gone',
    '.log4brains.yml': 'project: { adrFolder: c, packages: [{ adrFolder: d }, 7] }',
    'b/.log4brains.yml': '{',
  }
  expect(await recordsOf(['a/why/1.md', 'b/1.md', 'c/1.md', 'd/1.md'], markers)).toEqual(
    expect.arrayContaining(['a/why/1.md', 'c/1.md', 'd/1.md']),
  )
  expect(await recordsOf(['b/1.md'], markers)).toEqual([])
})

test('templates, indexes, companions and translations are no records', async () => {
  const records = [
    '0007-x.md',
    '0008-y.en.md',
    '0012-use-a-jinja-template.md',
    '20240131-x-more.md',
    '20240131-x.md',
  ]
  const others = [
    'README.md',
    'oauth-2-notes.md',
    '0000-my-template.md',
    '0001-adr-template.md',
    '0001-index.md',
    '0007-x.de.md',
    '0007-x-appendix.md',
    '0008-y.de.md',
    '20240131-x.notes.md',
    '0009-z.txt',
  ]
  expect(await recordsOf([...records, ...others].map((name) => `adr/${name}`))).toEqual(
    records.map((name) => `adr/${name}`),
  )
})

test('decisions/ is left to the agency preset where that is on', async () => {
  expect(await recordsOf(['decisions/0001-a.md', 'docs/adr/0001-a.md'], {}, { presets: ['agency'] })).toEqual(
    ['docs/adr/0001-a.md'],
  )
})
