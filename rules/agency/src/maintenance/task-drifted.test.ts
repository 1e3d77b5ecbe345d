import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './task-drifted.ts'

const { lint } = tester(check)
const task = (body, keys = '') => ({
  'tasks/001-paint/task.md': `---\ntask_status: open\ntask_id: "001"\nslug: paint\n${keys}\n---\n${body}`,
  'TASK.md': 'paint',
  'tools/legacy/a b.txt': '',
})
const successor = (name, id = '002') => ({
  ...task(''),
  'tasks/002-wrap/task.md': `---\ntask_status: done\ntask_id: ${id}\ntask_supersedes: [${name}]\n---\n`,
})

test.each([
  ['[a](gone.md) [b](lost.md)', '("gone.md" and 1 more)'],
  ['[a](/tools/legacy/a%20b.txt)', '("/tools/legacy/a%20b.txt")'],
  ['[a]\n## Links\n[a]: gone.md', '("gone.md")'],
  ['[a](../../../out.md)', '("../../../out.md")'],
])('reports the plan %j', async (plan, evidence) => {
  expect(await lint(task(`## Plan\n${plan}`))).toEqual([expect.stringContaining(evidence)])
})

test.each([
  task('', 'task_superseded_by: ["002"]'),
  successor('001'),
  successor('001-old-name, paint'),
  successor('paint'),
])('reports a successor (%#)', async (files) => {
  expect(await lint(files)).toEqual([expect.stringContaining('is superseded by 002; close it as updated')])
})

test.each([
  [
    'live links',
    task(
      '## Plan\n[a](../../TASK.md?x#y "T") [b](/tools/) [c](#plan) [d](mailto:a) `[e](f)`\n\n[unused]: gone.md',
    ),
  ],
  ['dead links elsewhere', task('[a](gone.md)\n## Plan\n## Links\n[a](gone.md)')],
  ['a task with the same id', successor('001', '001')],
  ['other names', successor('0011, paint-more')],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})

test('the retired folders can be configured', async () => {
  const config = { settings: { agency: { retiredFolders: [] } } }
  expect(await lint(task('## Plan\n[a](/tools/legacy)'), { config })).toEqual([])
})
