import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { PROMPT, TASK, withSection } from '../examples.ts'
import check from './required-headings.ts'

const { lint } = tester(check)
const task = (plan) => ({ [TASK]: `---\n---\n## Links\n## Todo\n## Goal\n\n${plan}\n` })
const agency = { presets: ['agency'] }

test.each(['## PLAN:', '## Plan (second draft)', 'Plan\n----', '## **Plan** ##'])(
  '%j counts',
  async (plan) => {
    expect(await lint(task(plan), agency)).toEqual([])
  },
)

test.each(['### Plan', '> ## Plan', '- ## Plan', '```\n## Plan\n```', '<!--\n## Plan\n-->', '## Plan B'])(
  '%j does not',
  async (plan) => {
    expect(await lint(task(plan), agency)).toEqual([expect.stringMatching(/the section Plan is missing/)])
  },
)

test('points at a heading with the wrong dash', async () => {
  expect(await lint(withSection(PROMPT, 'R - Role', ''), agency)).toContain(
    `${PROMPT}:5 the section R — Role is missing; write "## R - Role" as "## R — Role"`,
  )
})
