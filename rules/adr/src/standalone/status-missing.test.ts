import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { nygardRecord } from '../examples.ts'
import check from './status-missing.ts'

const { lint } = tester(check)
const log = (...statuses) =>
  Object.assign({}, ...statuses.map((status, number) => nygardRecord(number, status)))

test('asks where more than half have one, but not of number 0', async () => {
  expect(await lint(log(null, 'Accepted', 'Trial', 'Draft', null))).toEqual([
    expect.stringMatching(/^docs\/adr\/0004.* no status/),
  ])
})

test('does not ask where only half have one', async () => {
  expect(await lint(log('Accepted', null))).toEqual([])
})

test('does not ask of three in a row, but of two', async () => {
  const stating = Array(5).fill('Accepted')
  expect(await lint(log('Accepted', null, null, null, ...stating))).toEqual([])
  expect(await lint(log('Accepted', null, null, ...stating))).toHaveLength(2)
})

test('a template that calls the status optional settles it', async () => {
  const files = { ...nygardRecord(1), ...nygardRecord(2), ...nygardRecord(3, null) }
  const template = { 'docs/adr/template.md': '* Status: accepted <!-- optional -->\n' }
  expect(await lint(files, { presets: ['adr'] })).toHaveLength(1)
  expect(await lint({ ...files, ...template }, { presets: ['adr'] })).toEqual([])
})
