import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './impossible-date.ts'

const { lint } = tester(check)
const dated = (head) => lint({ 'docs/adr/0001-a.md': head })

test.each(['# A\n\n* Date: 2025-02-29 (noon)', '---\nx: 1\ndate: 2025-02-29T08:00\n---\n'])(
  'names the day in %j',
  async (head) => {
    expect(await dated(head)).toEqual([expect.stringContaining(':3 the date 2025-02-29 is no day')])
  },
)

test.each(['2024-02-29', '31/02/2025', 'YYYY-MM-DD', 'after 2025-02-29'])('passes %s', async (date) => {
  expect(await dated(`# A\n\nDate: ${date}\n`)).toEqual([])
})
