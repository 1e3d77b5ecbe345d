import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { PROMPT, TASK, withSection } from '../examples.ts'
import check from './body-length.ts'

const { lint } = tester(check)
const paragraphs = (count) => Array(count).fill('Ten chars.').join('\n\n')

test.each([
  [
    TASK,
    'Goal',
    '**Nineteen** [characters](a.md)',
    '5 the section Goal has 19 characters of prose; it needs at least 20',
  ],
  [TASK, 'Goal', paragraphs(4), '13 the section Goal has 4 paragraphs; cut it to 3'],
  [PROMPT, 'R — Role', 'A pilot.', '5 the section R — Role has 8 characters of prose; it needs at least 20'],
  [PROMPT, 'Framework', paragraphs(3), '11 the section Framework has 3 paragraphs; cut it to 2'],
])('%s, %s: %j', async (path, name, body, message) => {
  expect(await lint(withSection(path, name, body))).toEqual([`${path}:${message}`])
})

test.each([
  [TASK, 'Goal', paragraphs(2)],
  [TASK, 'Goal', `${paragraphs(3)}\n\n> A quote.`],
  [TASK, 'Goal', '- out of shape'],
  [PROMPT, 'Framework', 'CoT'],
  [PROMPT, 'R — Role', paragraphs(5)],
])('passes %s, %s: %j', async (path, name, body) => {
  expect(await lint(withSection(path, name, body))).toEqual([])
})
