import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './change-together.ts'

const { lint } = tester(check)
const config = { together: [{ when: ['api/**', '!api/*.md', 'CHANGELOG.md'], update: 'CHANGELOG.md' }] }
const base = { 'api/a.yaml': 'a', 'CHANGELOG.md': 'a' }

test.each([
  [{ 'api/a.yaml': 'b' }, 'api/a.yaml has'],
  [{ 'api/a.yaml': null, 'api/b.yaml': 'a' }, 'api/a.yaml and 1 other file have'],
])('%j', async (change, cause) => {
  expect(await lint(change, { config, base })).toEqual([
    `CHANGELOG.md ${cause} changed; update CHANGELOG.md in the same change`,
  ])
})

test.each([{ 'api/a.yaml': 'b', 'CHANGELOG.md': 'b' }, { 'api/notes.md': 'b' }, {}])(
  'passes %j',
  async (change) => {
    expect(await lint(change, { config, base })).toEqual([])
  },
)

test('asks for a file that is not there yet', async () => {
  expect(await lint({ 'api/a.yaml': 'a' }, { config, base: {} })).toEqual([
    expect.stringContaining('; add CHANGELOG.md'),
  ])
})
