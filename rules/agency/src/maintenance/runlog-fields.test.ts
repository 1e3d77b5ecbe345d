import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { runLogWith } from './run-log.ts'
import check from './runlog-fields.ts'

const { lint } = tester(check)
const config = { settings: { agency: { runLogFields: ['agent', 'notes'] } } }

test('names each of the twelve fields that a record lacks', async () => {
  const found = await lint(runLogWith('### Run 1\n'))
  expect(found).toHaveLength(12)
  expect(found[0]).toBe(
    'maintenance/run-log.md:3 in "Run 1", agent is missing; add a top-level item "- agent: …"',
  )
})

test.each(['  - notes: nested', '\nnotes: no item', '- notes', '### Run 2\n- agent: b\n- notes: c'])(
  '%j is no field of the record',
  async (rest) => {
    expect(await lint(runLogWith(`### Run 1\n- agent: a\n${rest}`), { config })).toEqual([
      expect.stringContaining('in "Run 1", notes is missing'),
    ])
  },
)

test('passes fields in any order, empty ones, and those below another heading', async () => {
  expect(
    await lint(runLogWith('### Run 1\n- notes:\n-\n- more: x\n## Aside\n1. agent: ~50'), { config }),
  ).toEqual([])
})
