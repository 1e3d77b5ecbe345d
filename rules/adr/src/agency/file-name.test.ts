import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, UTC } from '../examples.ts'
import check from './file-name.ts'

const { lint } = tester(check)

test.each([['ideas.md'], ['001-a.md'], ['0001-A.md'], ['0001.md']])(
  'refuses %s, even if it is unreadable',
  async (name) => {
    expect(await lint({ [`decisions/${name}`]: '# Ideas\n' })).toEqual([
      expect.stringContaining('NNNN-words.md'),
    ])
  },
)

test('holds the id and the slug to the name', async () => {
  expect(await lint(agencyRecord(UTC, { adr_id: 'ADR-0002', slug: '0001-utc' }))).toEqual([
    expect.stringContaining('slug is "0001-utc", but the file\'s name says "0001-use-utc"'),
    expect.stringContaining('adr_id is "ADR-0002", but the file\'s name says "ADR-0001"'),
  ])
})

test('leaves absent and malformed values to other checks', async () => {
  expect(await lint(agencyRecord(UTC, { adr_id: 'one', slug: null }))).toEqual([])
})
