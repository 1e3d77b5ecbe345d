import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { PROMPT, TASK, withSection } from '../examples.ts'
import check from './body-shape.ts'

const { lint } = tester(check)

test.each([
  [TASK, 'Goal', 'Paint it.\n\n- soon', '9 the section Goal has a bullet list'],
  [TASK, 'Goal', '> Paint it.', '5 the section Goal has no paragraph'],
  [TASK, 'Plan', '<!-- later -->', '5 the section Plan has no list'],
  [TASK, 'Plan', 'First:\n\n1. Sand.', '7 the section Plan has a paragraph'],
  [TASK, 'Plan', '1. Sand.\n\n| a |\n|---|', '9 the section Plan has a table'],
  [TASK, 'Todo', '- [ ] Sand.\n- Paint.', '8 the section Todo has an item without a checkbox'],
  [TASK, 'Links', '- [a](a.md)\n- `b.md`', '8 the section Links has an item without a link'],
  [TASK, 'Links', '1. [a](a.md)', '7 the section Links has a numbered list'],
  [PROMPT, 'Framework', '- RISEN', '7 the section Framework has a bullet list'],
  [PROMPT, 'R — Role', '', '5 the section R — Role has no paragraph'],
  [PROMPT, 'S — Steps', '- a', '7 the section S — Steps has a bullet list'],
  ...['I — Input', 'E — Expectations', 'Constraints'].map((name) => [
    PROMPT,
    name,
    '1. a',
    `7 the section ${name} has a numbered list`,
  ]),
])('%s, %s: %j', async (path, name, body, found) => {
  expect(await lint(withSection(path, name, body))).toEqual([
    expect.stringContaining(`${path}:${found}; it must hold`),
  ])
})

test.each([
  ['Goal', 'Paint it.\n\n> Soon.\n\n| a |\n|---|'],
  [
    'Plan',
    '### First\n\n1. Sand\n   well.\n   - north\n\n```sh\nsand\n```\n\n---\n\n[a]: a.md\n\n## Plan\n\nProse.',
  ],
  ['Todo', '1. [x] Sand.\n   - a note\n\n- [ ] Paint.'],
  ['Links', '- See\n  - [a]\n\n[a]: a.md'],
  ['Notes', ''],
])('passes %s: %j', async (name, body) => {
  expect(await lint(withSection(TASK, name, body))).toEqual([])
})
