import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { task } from './examples.ts'
import check from './stuck.ts'

const { lint } = tester(check)
const DONE = { status: 'completed' }

test.each([
  [DONE, { status: 'blocked', blockedBy: ['a1'] }, [/b2.json:4 the task is blocked/]],
  [DONE, { status: 'blocked', blockedBy: ['a1', 'z9'] }, []],
  [DONE, { status: 'blocked', blockedBy: ['a1', 9] }, []],
  [DONE, { status: 'blocked' }, []],
  [DONE, { blockedBy: ['a1'] }, []],
  [{ blocks: ['b2'] }, {}, [/b2.json:1 "a1" says that it blocks this task/]],
  [{ blocks: ['b2'] }, { status: 'blocked', blockedBy: ['a1'] }, []],
  [{ blocks: ['b2'] }, { blockedBy: 3 }, []],
  [{ blocks: ['b2'] }, DONE, []],
  [{ blocks: ['b2'], ...DONE }, {}, []],
])('with %j and %j', async (first, second, findings) => {
  expect(await lint({ ...task('a1', first), ...task('b2', second) })).toEqual(
    findings.map((finding) => expect.stringMatching(finding)),
  )
})
