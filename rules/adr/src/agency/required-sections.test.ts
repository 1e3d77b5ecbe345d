import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, UTC } from '../examples.ts'
import check from './required-sections.ts'

const { lint } = tester(check)

test('names each missing section', async () => {
  expect(await lint(agencyRecord(UTC, {}, { 'Decision Drivers': null, Consequences: null }))).toEqual([
    expect.stringContaining('the section Decision Drivers is missing'),
    expect.stringContaining('the section Consequences is missing'),
  ])
})

test('takes neither the readme, in any case, nor a sub-folder for a record', async () => {
  const text = '---\ntype: index\n---\n'
  expect(await lint({ 'decisions/README.md': text, 'decisions/old/0001-a.md': text })).toEqual([])
})
