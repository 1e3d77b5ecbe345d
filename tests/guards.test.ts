// Guards that no ordinary run comes up against.
import { utimesSync } from 'node:fs'
import { lint, memorySnapshot, openRepository, Reader } from '@agency-lint/engine'
import { PRESETS } from '@agency-lint/host'
import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const [SOUND, BROKEN] = ['[a](a.md)\n', '[b](b.md)\n']

test('neither a file that changes while it is read, nor that run, reaches the cache', async () => {
  const records = new Map()
  const cache = {
    get: (key) => (records.has(key) ? JSON.parse(records.get(key)) : undefined),
    set: (key, value) => records.set(key, JSON.stringify(value)),
  }
  const listed = memorySnapshot({ 'a.md': SOUND })
  const count = async (snapshot) => {
    const reader = new Reader('satteri', cache, cache)
    return lint(await openRepository({ snapshot, reader, variables: {}, listings: PRESETS })).findings.length
  }
  expect(await count({ ...listed, read: () => Buffer.from(BROKEN) })).toBe(1)
  expect(await count(listed)).toBe(0)
})

test('an untracked file that is rewritten to the same size and time is read again', async () => {
  const repo = new Scratch({ 'c.md': '' })
  const linesWith = async (text) => {
    repo.write({ 'a.md': text })
    utimesSync(repo.at('a.md'), 1000, 1000)
    return (await repo.run()).lines.length
  }
  expect([await linesWith(SOUND), await linesWith(BROKEN)]).toEqual([0, 1])
})

test('a finding whose waiver is lifted is new', async () => {
  const repo = new Scratch({ 'a.md': BROKEN, 'tools/.frontmatter-waivers': 'a.md\tLINK.FILE\tlater\t-\n' })
  repo.write({ 'tools/.frontmatter-waivers': '' })
  expect((await repo.run(['--new'])).stdout).toContain('a.md::WARN:LINK.FILE')
})

test('a folder is not moved into itself', async () => {
  const repo = new Scratch({ 'docs/a.md': SOUND })
  expect(await repo.run(['mv', 'docs', 'docs/old'])).toMatchObject({
    status: 2,
    stderr: 'docs cannot be moved into itself\n',
  })
})
