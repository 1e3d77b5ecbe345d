import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './load-gate.ts'

const { lint, findings } = tester(check)
const task = (paths, status = 'open', folder = '001-a') => ({
  [`tasks/${folder}/task.md`]: `---\ntask_status: ${status}\ntask_affects_paths: [${paths}]\n---\n`,
})
const guarded = { 'tools/dramatica-nav/a.py': '' }

test('names the path and the scope, once for a gate', async () => {
  expect(await lint(task('a, ./tools/dramatica-nav/a.py, maintenance/schemas/narrative-ontology/'))).toEqual([
    'tasks/001-a/task.md:3 task_affects_paths lists ./tools/dramatica-nav/a.py, but that is only for tasks that affect skills/dramatica-*, skills/ncp-* or skills/novel-*; leave it out, or list such a path in task_affects_paths',
  ])
})

test.each([
  ['scope', task('tools/dramatica-nav, ./skills/ncp-a/b/c.md')],
  ['a closed task', task('tools/dramatica-nav', 'done')],
  ['a folder above or beside', task('tools/, tools/dramatica-navy')],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})

test.each([
  ['a task of any status', { ...guarded, ...task('', 'done') }, 1],
  [
    'a task beside one with scope',
    { ...guarded, ...task(''), ...task('skills/novel-a', 'open', '002-b') },
    0,
  ],
  ['a task beside an unreadable one', { ...guarded, ...task(''), 'tasks/002-b/task.md': '' }, 0],
  ['a task and another file', { 'tools/a.py': '', ...task('') }, 0],
  ['no task', guarded, 0],
])('judges a change of %s', async (_, files, count) => {
  const base = { ...task('', 'open', '008-y'), ...task('skills/novel-a', 'open', '009-z') }
  expect(await lint(files, { base })).toHaveLength(count)
})

test('gives each configured gate its own code', async () => {
  const gates = [
    { code: 'GATE.MAPS', guarded: ['maps/'], scope: ['charts/'] },
    { code: 'GATE.FARES', guarded: ['fares'], scope: ['office/*'] },
  ]
  const codes = async (paths) =>
    (await findings(task(paths), { config: { rules: { 'NO.5': { gates } } } })).map(({ code }) => code)
  expect(await codes('maps, fares, tools/dramatica-nav')).toEqual(['GATE.MAPS', 'GATE.FARES'])
  expect(await codes('maps, charts/')).toEqual([])
  expect(await codes('maps, charts/a')).toEqual([])
})
