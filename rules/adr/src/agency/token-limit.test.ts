import { expect, test } from 'vitest'
import { overLimit } from './token-limit.ts'

const synthesis = { tokens: 30, contributing: ['ADR-0001', 'ADR-0002', 'ADR-0003', 'ADR-0004'] }

test('names both figures and the last three records', () => {
  expect(overLimit(synthesis, 29)).toEqual([
    { message: expect.stringMatching(/30 tokens.* 29;.* as ADR-0002, ADR-0003 or ADR-0004,/) },
  ])
})

test('passes at the limit', () => {
  expect(overLimit(synthesis, 30)).toEqual([])
})
