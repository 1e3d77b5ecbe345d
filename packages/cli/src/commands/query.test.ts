import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const NOTE = '---\ntype: note\n---\n'
const FILES = {
  'tools/a.md': NOTE,
  'tools/b.md': NOTE,
  'docs/c.md': NOTE,
  '.gitignore': 'local/\n',
  'tools/local/d.md': NOTE,
}

test('the scope, the formats and the limit', async () => {
  const repo = new Scratch(FILES)
  const run = (...args) => repo.run(['query', 'type=note', ...args], { cwd: 'docs' })
  expect(await run()).toMatchObject({ status: 0, stdout: 'tools/a.md\ntools/b.md\n', stderr: '' })
  expect((await run('--scope', './docs/,docs/c.md,tasks,tools/local')).lines).toEqual(['docs/c.md'])
  expect((await run('--scope', 'tool')).status).toBe(2)
  expect((await run('--limit', '-1')).status).toBe(2)
  const { stdout, stderr } = await run('--limit=1', '--format=json')
  expect([JSON.parse(stdout), stderr]).toEqual([{ matches: ['tools/a.md'] }, 'showing 1 of 2\n'])
})

test('an unreadable file gets a note, and one without frontmatter none', async () => {
  const repo = new Scratch({ 'tools/a.md': '\0', 'tools/b.md': '---\nopen', 'tools/c.md': '# Plain\n' })
  const { status, stderr } = await repo.run(['query', 'type=note'])
  expect([status, stderr.match(/^skipped \S+/gm)]).toEqual([
    0,
    ['skipped tools/a.md:', 'skipped tools/b.md:'],
  ])
})
