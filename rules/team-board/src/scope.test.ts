import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { listing, task, taskPath, template } from './examples.ts'
import check from './scope.ts'

const { lint } = tester(check)
const mine = (id, files, status = 'in_progress') =>
  task(id, { status, owner: 'screens', ...listing(...files) })
const KIOSK = mine('a1', ['kiosk/**'])
const stray = (files, base) => lint({ 'fares/a.ts': '', ...files }, { base, agent: 'screens' })

test.each([
  ['its task', {}, KIOSK],
  ['a task that it widens', mine('a1', ['**']), KIOSK],
  ['a task that it starts and widens', mine('a1', ['**']), mine('a1', ['kiosk/**'], 'pending')],
  ['a task that it finishes', mine('a1', ['kiosk/**'], 'completed'), KIOSK],
  ['a task that it deletes', { [taskPath('a1')]: null }, KIOSK],
  ['a new task', { ...KIOSK, ...template(), 'kiosk/a.ts': '' }, {}],
])('holds an agent to %s', async (_, files, base) => {
  expect(await stray(files, base)).toEqual([
    'fares/a.ts "screens" changes a path that is not in the file list of "a1"; undo that, or add it to a task in an earlier change',
  ])
})

test.each([
  ['a second task that lists it', { ...KIOSK, ...mine('b2', ['fares']) }],
  ['a task without a list', { ...KIOSK, ...mine('b2', []) }],
  ['a faulty list', mine('a1', ['kiosk/**', 3])],
  ['a faulty status', { ...KIOSK, ...mine('b2', ['fares'], 'started') }],
  ['a task that is not started', mine('a1', ['kiosk/**'], 'pending')],
  ["another's task", task('a1', { status: 'in_progress', owner: 'fares', ...listing('kiosk/**') })],
])('is silent with %s', async (_, base) => {
  expect(await stray({}, base)).toEqual([])
})
