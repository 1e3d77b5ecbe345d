import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { PROMPT, withSection } from '../examples.ts'
import check from './constraint-keyword.ts'

const { lint } = tester(check)

test('wants a whole word in capitals, anywhere in the item', async () => {
  const body =
    '- It must be short.\n- Bring MUSTARD.\n- It\n  **SHALL** be.\n- Limits:\n  - MAY vary\n- SHOULD\n- REQUIRED.'
  expect(await lint(withSection(PROMPT, 'Constraints', body))).toEqual([
    expect.stringMatching(/:7 "It must be short." in Constraints/),
    expect.stringMatching(/:8 "Bring MUSTARD."/),
  ])
})

test.each([
  ['Constraints', 'Note:\n\n- short'],
  ['I — Input', '- short'],
])('passes %s: %j', async (name, body) => {
  expect(await lint(withSection(PROMPT, name, body))).toEqual([])
})
