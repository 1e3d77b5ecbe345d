import { repositoryOf } from '@agency-lint/testing'
import { expect, test, vi } from 'vitest'
import { findLogs } from './logs.ts'
import { parseName } from './names.ts'
import { logsOf, standaloneRecords } from './records.ts'

const recordsOf = async (paths, more = {}, scene = {}) =>
  standaloneRecords(
    await repositoryOf({ ...Object.fromEntries(paths.map((path) => [path, ''])), ...more }, scene),
  ).map(({ path }) => path)

test.each([
  ['0007-x', '', '7'],
  ['7_x', '', '7'],
  ['0007Testing', '', '7'],
  ['adr007 x', '', '7'],
  ['ADR-0007', '', '7'],
  ['0007A-x', '', '7a'],
  ['0007.1-x', '', '7.1'],
  ['0007-adr-2-notes', '', '7'],
  ['ADR-9-tests-for-ADR-6', '', '9'],
  ['B2B-D-0007-x', 'b2b-d', '7'],
  ['CS-007-12-rules', 'cs', '7'],
  ['DDR-0007-x', 'ddr', '7'],
  ['ACME-ADR-Billing-0007-x', 'acme-adr-billing', '7'],
  ['decision-7-x', 'decision', '7'],
  ['20240131-x', '', undefined],
  ['2024-01-31-x', '', undefined],
  ['ADR-2024-003-x', '', undefined],
])('%s is of the series %j, and has the number %s', (stem, series, number) => {
  expect(parseName(stem)).toMatchObject({ series, number })
})

test.each(['DM-01KZ6CAP', '1Password', '2FA-setup'])('%s has no number', (stem) => {
  expect(parseName(stem)).toBeUndefined()
})

test.each([
  'adr',
  'a/b/ADRs',
  '.decisions',
  '_decision_log',
  'Architectural Decisions',
  'architectureDecisionRecords',
  'DecisionLog',
  'docs/design-decisions',
  '09_architecture_decisions',
  'architecture-decision-record',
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

test('an amendment is no record in a log that only its files give away', async () => {
  expect(await recordsOf(['a/adr-1-a.md', 'a/adr-1-audit.md', 'a/adr-2-b.md'])).toHaveLength(2)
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

test.each(['docs/decisões', 'Entscheidungen', 'doc/decisiones', '_beslissingen'])(
  '%s is a log',
  async (folder) => {
    expect(await recordsOf([`${folder}/1-a.md`])).toHaveLength(1)
  },
)

test('titles that say ADR make a log, and subjects with one run of numbers are one', async () => {
  const repo = await repositoryOf({
    'fleet/001-a.md': '# ADR 1: A',
    'fleet/003-c.md': '# ADR 3: C',
    'fleet/009-guide.md': '# How to write an ADR',
    'sales/002-b.md': '# ADR 2: B',
    'sales/004-d.md': '# ADR 4: D',
    'tasks/001-a.md': '# ADR-3 rollout',
    'tasks/002-b.md': '# ADR-4 rollout',
  })
  expect(logsOf(repo).map(({ records }) => records.map(({ stem }) => stem))).toEqual([
    ['001-a', '003-c', '002-b', '004-d'],
  ])
})

test('pages that are named after the records of a log are no second one', async () => {
  const pages = ['adr/1-a.md', 'audits/adr-1-cost.md', 'audits/adr-1-risk.md']
  expect(await recordsOf(pages)).toEqual(['adr/1-a.md'])
})

test('beside a template at the root, numbered pages with a status are records', async () => {
  const pages = { 'fleet/1-a.md': '# A\n\nStatus: accepted', 'guide/1-install.md': '# Install' }
  expect(await recordsOf(['adr-template.md'], pages)).toEqual(['fleet/1-a.md'])
  expect(await recordsOf([], pages)).toEqual([])
})

test.each([
  ['1-b.md', '# ADR-1 Amendment 2: Bikes', false],
  ['1-b.md', '# Addendum to ADR 1', false],
  ['1-b.md', '# Bikes (appendix)', false],
  ['1-supplement.md', '# ADR-1-supplement: Bikes\n\n## Decision', false],
  ['1-b.md', '# ADR-1-B: Bikes', false],
  ['amendments/1-b.md', '# Bikes', false],
  ['1-rollout-plan.md', '# Rollout', false],
  ['1-tools/README.md', '# Tools', false],
  ['1-b.md', '# 1. Amendment to ADR-7', true],
  ['1-b.md', '# 1. Amendment process', true],
  ['1-b.md', '# 1. Print the appendix', true],
  ['1-price-plan.md', '# Prices\n\n## Decision', true],
])('%s with %j is a rival of record 1: %s', async (path, text, isRival) => {
  expect(await recordsOf(['adr/1-a.md'], { [`adr/${path}`]: text })).toHaveLength(isRival ? 2 : 1)
})

test('a numbered folder stands for its record, unlike a year or a numbered subject', async () => {
  const records = ['0001-a/README.md', '0002/0002-b.md', '01-fleet/0003-c.md', '2024/0004-d.md']
  const others = [
    '0001-a/1-option.md',
    '0002/README.md',
    '0002/tries/0009-x.md',
    '01-fleet/README.md',
    '2024/README.md',
  ]
  expect(await recordsOf([...records, ...others].map((path) => `adr/${path}`))).toEqual(
    records.map((path) => `adr/${path}`),
  )
})

test.each([
  [['a/1-p', 'a/3-q', 'b/2-r', 'b/3-s'], ['adr']],
  [
    ['a/1-p', 'b/1-q'],
    ['adr/a', 'adr/b'],
  ],
  [
    ['a/1-p', 'a/2-q', 'a/3-r', 'b/2-s', 'b/3-t'],
    ['adr/a', 'adr/b'],
  ],
])('%j count in the runs %j', async (stems, runs) => {
  const repo = await repositoryOf(Object.fromEntries(stems.map((stem) => [`adr/${stem}.md`, ''])))
  expect([...new Set(standaloneRecords(repo).map(({ run }) => run))]).toEqual(runs)
})

test('a readme that is titled after records stands for a template', async () => {
  const pages = { 'README.md': '# Ferry decision records', 'fleet/001-a.md': '# A\n\nStatus: accepted' }
  expect(await recordsOf(['fleet/002-b.md'], pages)).toEqual(['fleet/001-a.md'])
})

test("a team's own codes name records where most of a log has them", async () => {
  const coded = ['adr/style/CS-001-a.md', 'adr/style/CS-002-b.md', 'adr/web/D01.md']
  expect(await recordsOf([...coded, 'tickets/CS-001-a.md', 'tickets/CS-002-b.md'])).toEqual(coded)
  expect(await recordsOf(['adr/1-a.md', 'adr/SPIKE-001-b.md'])).toEqual(['adr/1-a.md'])
})

test('where no name hints at a log, no file is opened', () => {
  const paths = [
    'README.md',
    'docs/01-install.md',
    'docs/02-run.md',
    '_posts/2026-01-31-a.md',
    '_posts/2026-02-01-b.md',
  ]
  const tree = { paths, filesIn: () => ['README.md'], hasFile: () => false, document: vi.fn() }
  expect(findLogs(tree, false)).toEqual([])
  expect(tree.document).not.toHaveBeenCalled()
})

test('a folder of research that decides nothing holds no records', async () => {
  expect(await recordsOf(['adr/1-a.md', 'adr/fare-research/2026-01-31-b.md'])).toEqual(['adr/1-a.md'])
})
