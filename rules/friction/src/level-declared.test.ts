import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './level-declared.ts'

const { lint, findings } = tester(check)
const LOG = 'tasks/001-paint/friction-log.md'

test.each([
  ['', 'missing:the log names no level'],
  ['Level: FL[0-3]', 'missing:the log names no level'],
  ['```\nFL2\n```\nFL1 at worst', 'malformed:the log mentions FL2, but no line declares a level'],
  [
    '---\nsummary: FL1\n---\nCalm.',
    'malformed:the log mentions FL1 in its frontmatter only, but no line declares a level',
  ],
])('%j is reported once', async (text, found) => {
  expect(await lint({ [LOG]: text })).toEqual([
    `${LOG} ${found}; add a line such as "Highest Frustration Level: FL0", with FL0 to FL3`,
  ])
})

test('logs stand at two depths only', async () => {
  const logs = ['research/tides/reflection/friction-log.md', 'tasks/loose/friction-log.md']
  const others = [
    'friction-log.md',
    'research/tides/friction-log.md',
    'tasks/001-a/b/friction-log.md',
    `x/${LOG}`,
  ]
  const files = Object.fromEntries([...logs, ...others].map((path) => [path, 'Calm.']))
  expect((await findings(files)).map(({ path }) => path)).toEqual(logs)
})

test('passes a declared level, and leaves a binary log to the input pack', async () => {
  expect(await lint({ [LOG]: 'FL0', 'tasks/002-moor/friction-log.md': '\0' })).toEqual([])
})
