import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './waiver-expired.ts'
import { waiverFile } from './waiver-file.ts'

const { lint } = tester(check)

test('reports a row on the day after its expiry', async () => {
  expect(await lint(waiverFile('*', '*', 'why', '2026-03-04'))).toEqual([
    'tools/.frontmatter-waivers:1 the waiver of * for "*" expired on 2026-03-04; delete the row, or give it a later day',
  ])
})

test.each(['2026-03-05', '-', '2020-13-01'])('passes the expiry %s', async (expiry) => {
  expect(await lint(waiverFile('a.md', '*', 'why', expiry))).toEqual([])
})
