import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './schema.ts'
import { findings, items, map, plan, PLAN_NAME, WORKSPACES } from './examples.ts'

const { lint } = tester(check)
const PLAN = `docs/plan/${PLAN_NAME}`
const withColumn = (key, value) => ({
  'docs/work-pool.md': `| Status | WORKID | title | type | ${key} |\n|-|-|-|-|-|\n| draft | 002 | Boats | spec | ${value} |\n`,
})

test('reports each bad value on its line, and goes on', async () => {
  const files = {
    ...items('x | spec | Boats | draft | - | -', '2 | epic | tbd | draft | - | -'),
    ...findings('F1 | Cents | P5 | speed | closed | - | minor'),
    ...map('fares | L5 | -'),
  }
  expect((await lint(files)).map((line) => line.split(';')[0])).toEqual([
    'docs/dependency.md:3 layer is "L5"',
    'docs/issues.md:3 id is "F1"',
    'docs/issues.md:3 priority is "P5"',
    'docs/issues.md:3 aspect is "speed"',
    'docs/issues.md:3 status is "closed"',
    'docs/issues.md:3 category is "minor"',
    'docs/work-pool.md:3 workId is "x"',
    'docs/work-pool.md:4 type is "epic"',
    'docs/work-pool.md:4 title is empty',
  ])
})

test.each([
  ['target-version', 'v1.2.0-rc.1+7', '1.2'],
  ['target-date', '260301', '260301-0900'],
  ['created', '260301-090000', '2026-03-01'],
  ['updated', '260301-0900', '260301-09'],
])('%s may be empty or %s, but not %s', async (key, good, bad) => {
  for (const value of [good, '', '—', '-', 'TBD', 'none'])
    expect(await lint(withColumn(key, value))).toEqual([])
  expect(await lint(withColumn(key, bad))).toEqual([
    expect.stringContaining(`${key} is "${bad}"; it must be a`),
  ])
})

test('wants a registry with its table', async () => {
  expect(await lint({})).toEqual([expect.stringMatching(/^docs\/work-pool.md the registry is missing/)])
  expect(await lint({ 'docs/work-pool.md': '| id |\n|-|\n' })).toEqual([
    expect.stringContaining('has no table'),
  ])
})

test('reads frontmatter below the title, with the empty values of a table', async () => {
  const block =
    '---\ntype: plan\nworkId: 002\nstatus: planned\ncreated: 260301\ntarget-version: -\nupdated:\npackages: [tbd]\n---\n'
  for (const above of ['', '# Boats\n', '# Boats\n\nA plan.\n\n'])
    expect(await lint({ ...items(), [PLAN]: above + block })).toEqual([])
  expect(await lint({ ...items(), [PLAN]: `# Boats\n\n${block.replace('plan\n', 'note\n')}` })).toEqual([
    `${PLAN}:4 type is "note"; it must be plan`,
  ])
})

test.each([
  ['no frontmatter', '# Boats\n\n## Objective\n\n---\ntype: plan\n---\n', 'there is no frontmatter'],
  [
    'invalid YAML',
    '---\ntype: plan\nworkId: 1\nstatus: draft\npackages: [@quay/kiosk]\n---\n',
    'not valid YAML',
  ],
  ['an open bracket', '---\ntype: [plan\nworkId: 1\nstatus: draft\n---\n', ':2 type is not valid YAML'],
  ['endless nesting', `# Boats\n\n---\ntype: ${'['.repeat(300)}${']'.repeat(300)}\n---\n`, '200 deep'],
])('a plan with %s is one finding', async (_, text, cause) => {
  expect(await lint({ ...items(), [PLAN]: text })).toEqual([expect.stringContaining(cause)])
})

test("reads no other file's frontmatter", async () => {
  expect(
    await lint({ ...items(), ...plan('?', '', 'docs/plan/README.md'), ...plan('?', '', 'docs/plan/a.txt') }),
  ).toEqual([])
})

test.each(['package.json', 'packages/kiosk/package.json'])(
  'reports %s once if it is not JSON',
  async (path) => {
    expect(await lint({ ...items(), ...WORKSPACES, [path]: '{' })).toEqual([
      expect.stringContaining(`${path}:1 this is not valid JSON`),
    ])
  },
)
