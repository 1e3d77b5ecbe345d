import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './constraint.ts'

const { lint } = tester(check)
const CONTEXT = 'docs/inner-context/kiosk/inner-context.md'
const DECISIONS = {
  'docs/archive/decision/kiosk-decisions-archive.md':
    '## D-1: Coins\n\nstatus: locked\n\n## D-2: Shells\n\nstatus: superseded\n',
  'docs/inner-context/kiosk/decisions.md': '## D-3: Cards\n\nstatus: locked\n',
}

test.each([
  ['part of a word', '## Package Constraints\n\nD-12, AD-1, D-1a\n'],
  ['in another section', '## Package Constraints\n\n## Notes\n\nD-1\n'],
  ['in no file', null],
])('reports an id that is %s', async (_, text) => {
  expect(await lint({ ...DECISIONS, [CONTEXT]: text })).toEqual([
    expect.stringMatching(
      /^docs\/inner-context\/kiosk\/inner-context.md(:1)? decision D-1 is locked, but is not cited/,
    ),
  ])
})

test('asks only for the locked decisions of the archive', async () => {
  expect(await lint({ ...DECISIONS, [CONTEXT]: '## Package Constraints\n\n- Coins: `D-1`.\n' })).toEqual([])
})
