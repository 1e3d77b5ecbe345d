import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const NOTE = '## A\r\n\r\n- [ ] one\r\n\r\n## B\r\n\r\ntwo'

test('what extract printed can be fed back, and new lines take the line ends of the file', async () => {
  const repo = new Scratch({ 'a.md': NOTE })
  const section = async (args, input) =>
    expect((await repo.run(['section', 'a.md', ...args], { input })).stderr).toBe('')
  for (const name of ['A', 'B'])
    await section(
      ['--replace', name, '--from-stdin'],
      (await repo.run(['extract', 'a.md', '--section', name])).stdout,
    )
  expect(repo.read('a.md')).toBe(NOTE)

  await section(['--check-task', 'A', 'one'])
  await section(['--append-list-item', 'A', '-5 degrees'])
  await section(['--append-to', 'B', '--text', 'three'])
  await section(['--insert-before', 'B', '--new-heading', 'C', '--from-stdin'], 'four\n')
  await section(['--rename', 'C', 'D'])
  expect(repo.read('a.md')).toBe(
    '## A\n\n- [x] one\n- [ ] -5 degrees\n\n## D\n\nfour\n\n## B\n\ntwo\n\nthree'.replaceAll('\n', '\r\n'),
  )
})

test.each([
  [[], 'exactly one'],
  [['--delete', 'A', '--delete', 'B'], 'exactly one'],
  [['--replace', 'A'], 'needs --from-stdin'],
  [['--insert-after', 'A', '--from-stdin'], 'needs --new-heading'],
  [['--delete', 'A', '--text', 'x'], 'does not go with'],
  [['--rename', 'A'], 'two values'],
  [['--rename', 'A', 'x\ny'], 'one line'],
  [['--rename', 'A', '## B'], 'without its # marks'],
  [['--delete', 'A', '--nth', '1', '--anchor', 'a'], 'cannot be used with'],
])('%j is a usage error, whatever the file', async (args, message) => {
  const { status, stderr } = await new Scratch(undefined, { git: false }).run(['section', 'gone.md', ...args])
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)])
})
