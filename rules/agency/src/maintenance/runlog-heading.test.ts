import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { runLogWith } from './run-log.ts'
import check from './runlog-heading.ts'

const { lint } = tester(check)

test.each(['2026-02-30 — a', '2026-03-04 - a', '2026-03-04—a', '2026-03-04 —', '2026-3-4 — a'])(
  'reports "Run %s"',
  async (title) => {
    expect(await lint(runLogWith(`### Run ${title}`))).toEqual([
      expect.stringContaining(`:3 a record is headed "Run ${title}"`),
    ])
  },
)

test('passes any title', async () => {
  expect(await lint(runLogWith('### Run 2024-02-29 — `a` — b'))).toEqual([])
})
