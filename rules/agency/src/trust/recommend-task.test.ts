import { fixture, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './recommend-task.ts'

const { lint } = tester(check)
const lacking = { ...fixture('harbour'), 'research/tide-sources/synthesis/state.md': null }

test('the tag counts the failed dimensions', async () => {
  expect(
    await lint({ ...lacking, 'research/bare/readme.md': '---\nresearch_phase: complete\n---\n' }),
  ).toEqual([
    'research/bare FL3:the trust audit fails on schema, behavioral and governance (schema 0.10, behavioral 0.00, governance 0.40); file a task to review the result',
    'research/tide-sources FL1:the trust audit fails on behavioral (schema 1.00, behavioral 0.80, governance 1.00); file a task to review the result',
  ])
})

test('it follows the thresholds of the three checks, even of one that is off', async () => {
  const config = { rules: { 'trust/behavioral': { tier: 'off', threshold: 0.8 } } }
  expect(await lint(lacking, { config })).toEqual([])
})
