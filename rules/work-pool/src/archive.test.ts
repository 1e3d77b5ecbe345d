import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './archive.ts'
import { archivedFindings, archivedItems, items, plan, PLAN_NAME } from './examples.ts'

const { lint } = tester(check)
const ARCHIVE = 'docs/archive/work-pool-archive.md'
const [DONE, CANCELLED] = ['done', 'cancelled'].map((state) => `docs/archive/plan/${state}/${PLAN_NAME}`)
const row = (status = 'done', title = 'Boats') => `1 | spec | ${title} | ${status} | - | -`
const belowTitle = (more) => ({
  [DONE]: `# Boats\n\n---\ntype: plan\nworkId: 1\n${more}\nstatus: done\n---\n`,
})

test('reports what is not final, or in the wrong folder', async () => {
  const files = {
    ...archivedItems(row('deferred'), '2 | spec | Buoys | dun | - | -'),
    ...archivedFindings('F001 | Cents | P1 | feature | false-done | - | -'),
    ...plan('done', '', CANCELLED),
  }
  expect(await lint(files)).toEqual([
    'docs/archive/issues-archive.md:3 finding F001 is false-done; only what is done or wont-fix belongs in the archive',
    `${CANCELLED}:4 the plan is done; move it to docs/archive/plan/done/`,
    `${ARCHIVE}:3 item 1 is deferred; only what is done or cancelled belongs in the archive`,
  ])
})

test.each([
  [
    'an edited cell',
    archivedItems(row()),
    archivedItems(row('done', 'Ships')),
    `${ARCHIVE}:3 title of item 1 was changed`,
  ],
  [
    'a filled cell',
    archivedItems(row()),
    archivedItems('1 | spec | Boats | done | kiosk | -'),
    'packages of item 1',
  ],
  [
    'a deleted row',
    archivedItems(row()),
    archivedItems(),
    `${ARCHIVE} item 1 was archived, and is no longer here`,
  ],
  ['a deleted malformed row', archivedItems('1 | spec'), archivedItems(), 'item 1 was archived'],
  [
    'a revived row',
    archivedItems(row()),
    { ...archivedItems(), ...items(row('draft')) },
    'item 1 was archived',
  ],
  [
    'an edited plan',
    plan('done', 'a\n', DONE),
    plan('done', 'b\n', DONE),
    `${DONE}:6 the body of the plan was changed`,
  ],
  ['a new key below the title', belowTitle('a: b'), belowTitle('a: b\nc: d'), 'c of the plan was changed'],
  ['a revived plan', plan('done', '', DONE), { [DONE]: null, ...plan('done') }, 'the plan was archived'],
  ['a deleted misfiled plan', plan('done', '', CANCELLED), { [CANCELLED]: null }, 'the plan was archived'],
])('reports %s once', async (_, base, files, message) => {
  expect(await lint(files, { base })).toEqual([expect.stringContaining(message)])
})

test.each([
  [
    'other columns',
    archivedItems(row()),
    { [ARCHIVE]: '| note | status | workId |\n|-|-|-|\n| new | done | 1 |\n' },
  ],
  [
    'an edit on the way into the archive',
    items(row()),
    { ...items(), ...archivedItems(row('done', 'Ships')) },
  ],
  ['a deleted live row', items(row()), items()],
  ['a fixed row', archivedItems('1 | spec'), archivedItems(row())],
  ['a fixed value', archivedItems(row('done', '-')), archivedItems(row())],
  ['a fixed value below the title', belowTitle('created: x'), belowTitle('created: 260301')],
  ['the closing of what was not final', archivedItems(row('draft')), archivedItems(row('cancelled'))],
  [
    'the return of what was not final',
    archivedItems(row('draft')),
    { ...archivedItems(), ...items(row('draft')) },
  ],
  ['the return of such a plan', plan('draft', '', DONE), { [DONE]: null, ...plan('planned') }],
  [
    'a move to the proper folder',
    plan('done', '', CANCELLED),
    { [CANCELLED]: null, ...plan('done', '', DONE) },
  ],
  ['a fixed name', plan('done', '', `${DONE}.md`), { [`${DONE}.md`]: null, ...plan('done', '', DONE) }],
  ['a repaired link', plan('done', '[a](gone.md)\n', DONE), plan('done', '[a](moved.md)\n', DONE)],
])('passes %s', async (_, base, files) => {
  expect(await lint(files, { base })).toEqual([])
})
