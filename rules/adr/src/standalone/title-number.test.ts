import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { nygardRecord } from '../examples.ts'
import check from './title-number.ts'

const { lint } = tester(check)

test.each(['3. A', '3: A', 'ADR-3 A', 'adr 3', 'ADR003: A', '0003 A', '🚢 [ADR-0003] A'])(
  'reads a number in %j',
  async (title) => {
    expect(await lint(nygardRecord(2, 'Accepted', title))).toEqual([
      expect.stringMatching(/:1 the title has the number 0*3, but the file has 0002/),
    ])
    expect(await lint(nygardRecord(3, 'Accepted', title))).toEqual([])
  },
)

test.each(['12 factor apps', '3.0 rollout', 'Revisit ADR-3', 'ADR-2026-003'])(
  'reads none in %j',
  async (title) => {
    expect(await lint(nygardRecord(2, 'Accepted', title))).toEqual([])
  },
)

test.each(['0000-a', '0002a-a', '0002.1-a', '20260102-a'])('does not judge %s', async (name) => {
  expect(await lint({ [`docs/adr/${name}.md`]: '# 3. A\n' })).toEqual([])
})
