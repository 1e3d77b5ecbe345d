import { symlinkSync } from 'node:fs'
import { fixture, Scratch, TODAY } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const NOTE = '---\nowner: crew\ntags: [a]\n---\n'

test('operations apply in order, in any spelling, before or after the path', async () => {
  const repo = new Scratch({ 'docs/a.md': NOTE })
  const args = [
    '--append-list',
    'tags',
    '-1',
    'a.md',
    '--unset',
    'owner',
    '--set=owner=a=b',
    '--remove-from-list=tags',
    'a',
    '--bump-updated',
  ]
  expect(await repo.run(['edit', ...args], { cwd: 'docs' })).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  })
  expect(repo.read('docs/a.md')).toBe(`---\ntags: [-1]\nowner: a=b\nupdated: ${TODAY}\n---\n`)
})

test('a run that fails has written nothing', async () => {
  const repo = new Scratch({ 'a.md': NOTE, 'bare.md': '# Bare\n', 'alias.md': '---\na: &x 1\nb: *x\n---\n' })
  for (const [status, ...args] of [
    [2, 'a.md'],
    [2, 'a.md', '--set', 'owner'],
    [2, 'a.md', '--set', '=x'],
    [2, 'a.md', '--append-list', 'tags', '--bump-updated'],
    [3, 'gone.md', '--bump-updated'],
    [3, 'bare.md', '--bump-updated'],
    [4, 'a.md', '--bump-updated', '--set', 'tags=x'],
    [4, 'a.md', '--remove-from-list', 'owner', 'crew'],
    [4, 'alias.md', '--set', 'a=2'],
  ])
    expect((await repo.run(['edit', ...args])).status, args.join(' ')).toBe(status)
  expect(repo.git('status', '--porcelain')).toBe('')
})

test('an ignored file can be edited, and a link stands for its target', async () => {
  const repo = new Scratch({ ...fixture('harbour'), '.gitignore': 'local.md\n', 'local.md': NOTE })
  const outside = new Scratch({ 'a.md': NOTE }, { git: false })
  symlinkSync('local.md', repo.at('link.md'))
  symlinkSync('decisions/0001-store-times-in-utc.md', repo.at('record.md'))
  symlinkSync(outside.at('a.md'), repo.at('out.md'))
  const statusOf = async (path) => (await repo.run(['edit', path, '--set', 'owner=me'])).status
  expect([await statusOf('link.md'), await statusOf('record.md'), await statusOf('out.md')]).toEqual([
    0, 5, 2,
  ])
  expect([repo.read('local.md'), outside.read('a.md')]).toEqual([NOTE.replace('crew', 'me'), NOTE])
})
