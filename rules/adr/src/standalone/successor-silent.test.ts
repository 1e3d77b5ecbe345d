import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { nygardRecord } from '../examples.ts'
import check from './successor-silent.ts'

const { findings } = tester(check)
const beside = (text, old = 'Superseded by ADR-2') =>
  findings({ ...nygardRecord(1, old), ...nygardRecord(2, `Accepted\n\n## Context\n\n${text}`) })

test.each(['Nothing.', '```\nADR-1\n```\n\n<!-- ADR-1 -->', 'ADR-10 and 1 boat.'])(
  'notes a successor that says %j',
  async (text) => {
    expect(await beside(text)).toMatchObject([
      {
        path: 'docs/adr/0002-times.md',
        level: 'INFO',
        message: expect.stringMatching(/^0001-times.md names/),
      },
    ])
  },
)

test.each([
  '[Before](0001-times.md)',
  'Unlike ADR 1.',
  '`0001-times`',
  '[x](https://example.com/0001-times.md)',
  '## Links\n\nSupersedes 1',
])('passes %j', async (text) => {
  expect(await beside(text)).toEqual([])
})

test('asks nothing of a partial successor', async () => {
  expect(await beside('Nothing.', 'Partly superseded by ADR-2')).toEqual([])
})
