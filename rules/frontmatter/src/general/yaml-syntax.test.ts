import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { TASK, withKeys } from '../examples.ts'
import check from './yaml-syntax.ts'

const { fix, lint } = tester(check)
const agency = { presets: ['agency'] }

test.each([
  ['summary: Tides: one source', 'summary: "Tides: one source"'],
  ['summary: `tides` compared', 'summary: "`tides` compared"'],
  ['task_owner: @crew', 'task_owner: "@crew"'],
  ['summary: "The "north" route"', 'summary: "The \\"north\\" route"'],
  ['task_affects_paths:\n  - a.py: new\n  - b.py', 'task_affects_paths:\n  - "a.py: new"\n  - b.py'],
  ['review:\n  files:\n    - a.py: new', 'review:\n  files:\n    - "a.py: new"'],
])('quotes %j as it was read', async (before, after) => {
  const files = withKeys(TASK, `# kept\n${before}\ntask_id: 010`)
  expect(await lint(files, agency)).toEqual([expect.stringMatching(/^\S+:3 .*in double quotes$/)])
  expect(await fix(files, agency)).toEqual(withKeys(TASK, `# kept\n${after}\ntask_id: 010`))
})

test("a mapping in a list is what it says in a user's own kind", async () => {
  expect(
    await lint(withKeys('a.md', 'steps:\n  - run: make'), { config: { kinds: { rfc: { files: '*.md' } } } }),
  ).toEqual([])
})
