import { expect, test } from 'vitest'
import { belowFloor, fidelityOf } from './fidelity.ts'

test('scores the share of rules, or of live records, that the body has', () => {
  const synthesis = {
    body: '- a must go [ADR-0001]',
    rules: ['A MUST go.', 'B MAY stay.'],
    live: ['ADR-0001'],
  }
  expect(fidelityOf(synthesis, 'bcp14-keyword')).toBe(0.5)
  expect(fidelityOf(synthesis, 'adr-id-anchor')).toBe(1)
  expect(fidelityOf({ ...synthesis, rules: [] }, 'bcp14-keyword')).toBe(1)
})

test('names score, mode and floor, and passes at the floor', () => {
  expect(belowFloor(0.5, 0.6, 'adr-id-anchor')[0].message).toContain(
    '0.5000 (adr-id-anchor), and the floor is 0.6',
  )
  expect(belowFloor(0.5, 0.5, 'adr-id-anchor')).toEqual([])
})
