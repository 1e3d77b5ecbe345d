import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { report, review } from './examples.ts'
import check from './retry.ts'

const { lint } = tester(check)
const TWO = { ...review(1, 'REJECT'), ...review(2, 'APPROVE'), ...review(3, 'REJECT') }
const THREE = { ...TWO, ...review(4, 'REJECT') }
const NEEDED = { human_action_required: true }

test.each([
  ['two rejections', TWO, []],
  ['no report', THREE, [/CR-004.json:3 this is the third rejection/]],
  ['no call for a person', { ...THREE, ...report('blocked') }, [/CR-004/]],
  ['another status', { ...THREE, ...report('failed', NEEDED) }, [/CR-004/]],
  ['an unknown status', { ...THREE, ...report('stuck', NEEDED) }, []],
  [
    'a further review',
    { ...THREE, ...report('blocked', NEEDED), ...review(5, 'APPROVE') },
    [/CR-005.json this review follows/],
  ],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
