import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './import-exists.ts'

const { lint } = tester(check)
const saying = (text, more) =>
  lint({ 'docs/crew.md': '', 'kiosk/till.md': '', 'kiosk/CLAUDE.md': text, ...more })

test('reports an import once', async () => {
  expect(await saying('# Kiosk\n\nSee @docs/lost.md.\n@./docs/lost.md')).toEqual([
    'kiosk/CLAUDE.md:3 the import "docs/lost.md" leads to no file; correct the path, or add the file to git',
  ])
})

test.each(['- @lost.md', '(see @../lost.md)', '<rules>\n@lost.md\n</rules>', 'If need be: @__lost__.md'])(
  'reports %j',
  async (text) => {
    expect(await saying(text)).toHaveLength(1)
  },
)

test.each([
  '@till.md @docs/crew.md @../docs/crew.md',
  '@~/lost.md @/lost.md @../../lost.md @lost.local.md @docs/*.md @lost.mdx @ferry/tickets mate@lost.md',
  '@path/to/lost.md',
  '`see @lost.md here`',
  '@lost.md (to be written)',
  '```\n@lost.md\n```',
  '<!--\n@lost.md\n-->',
  '---\nsee: a @lost.md\n---\n',
])('passes %j', async (text) => {
  expect(await saying(text)).toEqual([])
})

test('reads no other agent file', async () => {
  expect(await lint({ '.claude/rules/a.md': '@lost.md' })).toEqual([])
})

test('without git, says nothing of a path that a .gitignore may cover', async () => {
  expect(await saying('@deps/lost.md', { '.gitignore': 'deps/\n' })).toEqual([])
})
