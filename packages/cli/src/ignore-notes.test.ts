import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const FILES = {
  '.gitignore': '/docs/wages.md\n*.log\n/guide/draft.md\n',
  'docs/.gitignore': '/own/\n',
  'docs/own/a.md': '',
  'docs/run.log': '',
  'docs/wages.md': '',
  'docs/draft.md': '',
}

test.each([[[]], [['--dry-run']]])(
  'mv %j names the files that git stops or starts to ignore',
  async (flags) => {
    const { status, stderr } = await new Scratch(FILES).run(['mv', 'docs', 'guide', ...flags])
    expect([status, ...stderr.trim().split('\n')]).toEqual([
      0,
      expect.stringContaining('no longer ignores guide/wages.md (was docs/wages.md)'),
      expect.stringContaining('git ignores guide/draft.md (was docs/draft.md)'),
    ])
  },
)

test.each([
  [['docs/wages.md', 'wages.md'], 'wages.md'],
  [['docs/.gitignore', 'docs/rules'], 'docs/own/a.md'],
  [['docs/own', 'docs/ours', '--root', 'docs'], 'ours/a.md'],
])('mv %j exposes %s', async (args, path) => {
  expect((await new Scratch(FILES).run(['mv', ...args])).stderr).toContain(`no longer ignores ${path}`)
})
