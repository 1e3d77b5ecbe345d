import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { SKILL, TASK, withKeys } from '../examples.ts'
import check from './unquoted-value.ts'

const { fix, lint } = tester(check)

test('reports once for a file, and quotes each value', async () => {
  const files = withKeys(
    TASK,
    'summary: Review PR #29 "soon"\ntask_id: 017 # new\ntask_supersedes: [008, "009", paint]',
  )
  expect(await lint(files)).toEqual([
    `${TASK}:2 YAML reads "#29 "soon"" in summary as a comment, 017 in task_id as a number and 008 in task_supersedes as a number; put each value in double quotes`,
  ])
  expect(await fix(files)).toEqual(
    withKeys(
      TASK,
      'summary: "Review PR #29 \\"soon\\""\ntask_id: "017" # new\ntask_supersedes: ["008", "009", paint]',
    ),
  )
})

test.each([
  [TASK, 'task_blocked_by:\n  - 1'],
  [TASK, 'task_superseded_by: 2'],
  [SKILL, 'description: Reads #tides'],
])('%s with %j', async (path, yaml) => {
  expect(await lint(withKeys(path, yaml))).toHaveLength(1)
})

test.each([
  'summary: Paint it # for now',
  'summary: "Review" #29',
  'summary: Learn C#',
  'summary: #29',
  'task_owner: crew #2\nberth: 007',
  "task_id: '017'\ntask_blocked_by: [017-paint, 1.5]",
])('passes %j', async (yaml) => {
  expect(await lint(withKeys(TASK, yaml))).toEqual([])
})
