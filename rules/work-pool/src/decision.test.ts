import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './decision.ts'

const { lint } = tester(check)
const DRAFTS = 'docs/inner-context/kiosk/decisions.md'
const ARCHIVE = 'docs/archive/decision/kiosk-decisions-archive.md'
const entry = (n, status, more = '') => `## D-${n}: Coins\n\nstatus: ${status}\n${more}\n`

test.each([
  [
    'a locked entry',
    { [DRAFTS]: entry(1, 'locked') },
    ':3 decision D-1 is locked; move it to kiosk-decisions-archive.md',
  ],
  [
    'one in a list, with marks',
    { [DRAFTS]: '## D-1: Coins\n\n### Facts\n\n- **Status:** locked\n' },
    ':5 decision D-1 is locked',
  ],
  ['one above a rule', { [DRAFTS]: entry(1, 'locked', '---') }, 'is locked'],
  ['an invalid status', { [DRAFTS]: entry(1, 'lokced') }, 'status is "lokced"'],
  ['no status', { [DRAFTS]: '## D-1: Coins\n\n## Notes\n\nstatus: draft\n' }, ':1 status is missing'],
  [
    "another package's decision",
    {
      [DRAFTS]: entry(2, 'draft', 'supersedes: D-1'),
      'docs/inner-context/fares/decisions.md': entry(1, 'draft'),
    },
    ':4 supersedes names "D-1"',
  ],
  [
    'a loop through the archive',
    { [DRAFTS]: entry(2, 'draft', 'supersedes: D-1'), [ARCHIVE]: entry(1, 'locked', 'supersedes: D-2') },
    `${DRAFTS}:4 supersedes leads in a circle: D-2 -> D-1 -> D-2`,
  ],
])('reports %s', async (_, files, message) => {
  expect(await lint(files)).toEqual([expect.stringContaining(message)])
})

test('reads no code, quote or second status', async () => {
  const text = `## D-1: Coins\n\n> status: locked\n\n~~~\n${entry(2, 'locked')}~~~\n\nstatus: draft\nsupersedes: none\nstatus: locked\n`
  expect(await lint({ [DRAFTS]: text })).toEqual([])
})

test('an entry leaves only for its archive', async () => {
  const base = { [DRAFTS]: entry(1, 'draft') + entry(2, 'draft'), [ARCHIVE]: entry(3, 'locked') }
  expect(await lint({ [DRAFTS]: '', [ARCHIVE]: entry(2, 'locked') }, { base })).toEqual([
    `${DRAFTS} decision D-1 is gone; put it back, or move it to kiosk-decisions-archive.md`,
  ])
})

test('the trailside layout has no decisions', async () => {
  const config = { settings: { 'work-pool': { layout: 'trailside' } } }
  expect(await lint({ 'data/packages/kiosk/decisions.md': entry(1, 'locked') }, { config })).toEqual([])
})
