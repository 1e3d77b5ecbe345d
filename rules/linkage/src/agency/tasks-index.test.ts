import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { frontmatter, task } from '../examples.ts'
import check from './tasks-index.ts'

const { lint, fix } = tester(check)
const index = (body) => ({ 'tasks/readme.md': `${frontmatter()}${body}\n` })
const entry = (name, rest = 'Status: `open`.') => `- [\`${name}/\`](./${name}/) — ${rest}`
const open = task('001-a', 'task_status: open')
const saying = (...parts) => parts.map((part) => expect.stringContaining(part))

test('asks for the index once, and only when there is a task', async () => {
  expect(await lint({ ...open, ...task('002-b') })).toEqual(
    saying('tasks/readme.md the index of tasks is missing'),
  )
  expect(await lint({ 'tasks/001-a/notes.md': '' })).toEqual([])
})

test.each([
  '1. [001-a](x) Status: `open`',
  '* **[001-a/][a]** uses `Status:` and `code`.\n  **Status**:\n  `open`\n\n[a]: x',
  `${entry('001-a')}\n  - [002-gone](x)\n- See [002-gone](x).\n- [002-gone/task.md](x)\n- 002-gone`,
])('reads %j', async (body) => {
  expect(await lint({ ...open, ...index(body) })).toEqual([])
})

test.each([
  [`> ${entry('001-a')}`, ' 001-a has no entry'],
  [`${entry('001-a')}\n${entry('009-z', '')}`, ':4 there is an entry for 009-z, but no such folder'],
  [`${entry('001-a')}\n${entry('001-a', 'Status: `done`')}`, ':4 001-a has an entry further up'],
  [
    entry('001-a', '`open`\n\n  Status: `open`'),
    ':3 the entry for 001-a has no status; add "Status: `open`"',
  ],
  [
    entry('001-a', 'Status: `done`, Status: `open`'),
    ':3 the entry for 001-a has the status "done", but its task_status is open',
  ],
])('reports %j', async (body, message) => {
  expect(await lint({ ...open, ...index(body) })).toEqual(saying(`tasks/readme.md${message}`))
})

test.each([
  ['an invalid status', task('001-a', 'task_status: opne')],
  ['an unreadable task', { 'tasks/001-a/task.md': '' }],
  ['folders without a task', { 'tasks/001-a/notes.md': '', 'tasks/002-b/notes.md': '' }],
])('does not repeat %s', async (_, files) => {
  expect(await lint({ ...files, ...index(entry('001-a')) })).toEqual([])
})

test.each([
  ['b', 'superseded\n  by [`002`](x)', []],
  ['b', '[009](x), superseded by [002]', []],
  ['gone', 'superseded by [009](x)', []],
  ['REPLACE', 'superseded by [009](x)', []],
  ['', 'superseded by [002](x)', ['001-a is updated, but its task_superseded_by is empty']],
  ['b', 'see [002](x)', ['points to no successor; add "→ superseded by [002](./002-b/)"']],
  [
    'b',
    'superseded by [009](x) and [002](x)',
    ['points to 009, which is not in its task_superseded_by; point to 002'],
  ],
])('judges the successor %j with %j', async (successor, words, messages) => {
  const files = {
    ...task('001-a', 'task_status: updated', `task_superseded_by: [${successor}]`),
    ...task('002-b', 'task_status: open'),
    ...index(`${entry('001-a', `Status: \`updated\` ${words}`)}\n${entry('002-b')}`),
  }
  expect(await lint(files)).toEqual(saying(...messages))
})

test('rewrites a status, and adds entries in which the summary stays text', async () => {
  const files = {
    ...open,
    ...task('002-b', 'task_status: updated', 'task_superseded_by: [c]', 'summary: "Status: `x` <b>"'),
    ...task('003-c', 'task_status: done'),
    ...index(`${entry('001-a', 'Status: `done`.')}\n  - Below.\n\nEnd.`),
  }
  const added = [
    entry('002-b', 'Status: \\`x\\` \\<b> Status: `updated` → superseded by [003](./003-c/).'),
    entry('003-c', 'Status: `done`.'),
  ]
  expect(await fix(files)).toEqual(index([entry('001-a'), '  - Below.', ...added, '\nEnd.'].join('\n')))
})

test('neither guesses a status nor rewrites a code span that may be something else', async () => {
  expect(
    await fix({ ...open, ...task('002-b'), ...index(entry('001-a', 'Status: open, see `notes.md`')) }),
  ).toEqual({})
})
