import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { configured, listing, task } from './examples.ts'
import check from './ownership.ts'

const { lint } = tester(check)
const base = {
  ...configured('ownership: { screens: [kiosk/**, lib/**], fares: lib/** }'),
  'kiosk/a.ts': '',
  'lib/a.ts': '',
}

test.each([
  [
    { owner: 'fares' },
    [expect.stringContaining(':7 the task of "fares" lists "kiosk/a.ts", owned by "screens"')],
  ],
  [{ owner: 'screens' }, []],
  [{ owner: '' }, []],
  [{ owner: 'fares', status: 'completed' }, []],
])('a task with %j', async (fields, findings) => {
  expect(await lint({ ...base, ...task('a1', { ...fields, ...listing('**/*.ts') }) })).toEqual(findings)
})

test('a change by an agent', async () => {
  const change = { 'kiosk/a.ts': null, 'lib/a.ts': '1', 'notes.txt': '' }
  expect(await lint(change, { base, agent: 'fares' })).toEqual([
    'kiosk/a.ts "fares" changes a path that belongs to "screens"; undo that, and ask an owner',
  ])
  expect(await lint(change, { base })).toEqual([])
})
