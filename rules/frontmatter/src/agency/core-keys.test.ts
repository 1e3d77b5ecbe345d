import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { SKILL, TASK, withKeys } from '../examples.ts'
import check from './core-keys.ts'

const { fix, lint } = tester(check)

test('lists all that are absent, and none that is empty', async () => {
  expect(await lint(withKeys(TASK, 'type: task\nstatus:\nslug: paint\nupdated: 2026-03-04'))).toEqual([
    `${TASK} summary and created are missing; add them`,
  ])
})

test.each([SKILL, 'tasks/001-paint/readme.md', 'prompts/tides/brief.md'])(
  'asks nothing of %s',
  async (path) => {
    expect(await lint(withKeys(path, 'tags: []'))).toEqual([])
  },
)

test.each([
  [TASK, 'task', 'paint'],
  ['research/tides/output/SPEC.md', 'research', 'tides'],
  ['research/tides/synthesis/readme.md', 'index', 'synthesis'],
])('adds what follows from %s, in order', async (path, type, slug) => {
  expect(await fix(withKeys(path, 'tags: []'))).toEqual(
    withKeys(
      path,
      `tags: []\ntype: ${type}\nstatus: draft\nslug: ${slug}\ncreated: 2026-03-05\nupdated: 2026-03-05`,
    ),
  )
})

test('adds no later day of creation, no misspelt key, and no slug that would be invalid', async () => {
  const [path, before] = ['prompts/High_Tide/prompt.md', 'type: prompt\nstauts: active\nupdated: 2026-01-02']
  expect(await fix(withKeys(path, before))).toEqual(withKeys(path, `${before}\ncreated: 2026-01-02`))
})
