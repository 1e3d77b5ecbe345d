import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './restructure.ts'

const { lint } = tester(check)
const task = (state, path = './README.md') => ({
  'tasks/001-a/task.md': `---\ntask_status: ${state}\ntask_affects_paths: [${path}]\n---\n`,
})
const before = { 'README.md': '## 1. Routes\n## 2. Fares\n' }
const change = { 'README.md': '## 1. Fares\n## 2. Contacts\n' }

test.each([{}, task('done'), task('blocked'), task('open', 'docs/README.md')])(
  'names each section, with %j',
  async (tasks) => {
    expect(await lint(change, { base: { ...before, ...tasks } })).toEqual([
      expect.stringContaining('README.md the change removes the section "1. Routes"'),
      expect.stringContaining('README.md:2 the change adds the section "2. Contacts"'),
    ])
  },
)

test.each([
  ['an open task', task('open'), change],
  ['one in progress', task('in_progress'), change],
  ['one that the change closes', task('open'), { ...change, ...task('done') }],
  ['one that cannot be read', { 'tasks/001-a/task.md': '' }, change],
  ['renumbering, and a sub-section', {}, { 'README.md': '## 1. FARES\n### Children\n## 2. Routes\n' }],
  ['a first README', { 'README.md': null }, change],
])('passes %s', async (_, more, files) => {
  expect(await lint(files, { base: { ...before, ...more } })).toEqual([])
})

test('a merge takes over what the other parent added and removed', async () => {
  const merged = { 'README.md': `${change['README.md']}\nCall us.\n` }
  expect(await lint(merged, { base: before, merging: change })).toEqual([])
})
