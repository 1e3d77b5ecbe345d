import { repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { reportWith } from './report.ts'

const LOG = 'tasks/001-paint/friction-log.md'
const report = reportWith(() => [
  { path: 'research/sound', failed: [] },
  { path: 'research/tides', failed: ['schema', 'governance'] },
])
const make = async (files, config) => report.make(await repositoryOf(files, { presets: ['agency'], config }))
const task = (status, ...paths) => `---\ntask_status: ${status}\ntask_affects_paths: [${paths}]\n---\n`

test('counts logs by level, and proposes tasks with the worst first', async () => {
  const { json, markdown } = await make(
    {
      [LOG]: 'FL1',
      'research/tides/reflection/friction-log.md': 'About FL1.',
      'tasks/002-moor/friction-log.md': 'FL3',
      'tasks/003-rig/friction-log.md': 'FL0',
      'tasks/004-sail/friction-log.md': '',
      'tasks/005-old/friction-log.md': 'FL2',
    },
    { ignore: ['tasks/005-old'] },
  )
  expect(json.totals).toEqual({ fl0: 1, fl1: 2, fl2: 0, fl3: 1, unknown: 1 })
  expect(json.logs.map(({ level, declared }) => `${level} ${declared}`)).toEqual([
    '1 false',
    '1 true',
    '3 true',
    '0 true',
    'null false',
  ])
  expect(json.proposals.map(({ slug, task_priority }) => `${task_priority} ${slug}`)).toEqual([
    'P1 friction-002-moor',
    'P2 trust-tides',
    'P3 friction-tides',
    'P3 friction-001-paint',
  ])
  expect(json.proposals[1]).toMatchObject({
    source: 'research/tides',
    kind: 'trust',
    level: 2,
    task_affects_paths: ['research/tides'],
    summary: 'Review research/tides, which fails the trust audit on schema and governance.',
  })
  expect(markdown).toContain('| FL3 | P1 | friction-002-moor | tasks/002-moor/friction-log.md |')
})

test.each([
  ['002-moor', task('blocked', `./${LOG}`, LOG, 'research/tides/'), ['research/tides', LOG]],
  ['002-moor', task('done', LOG, 'research/tides'), [LOG]],
  ['002-moor', task('abandoned', LOG, 'research/tides'), []],
  ['002-moor', task('open', 'tasks/001-paint', 'research'), []],
  ['001-paint', task('open', LOG), []],
])('%s with %j covers %j', async (folder, text, sources) => {
  const path = `tasks/${folder}/task.md`
  const { json } = await make({ [LOG]: 'FL1', [path]: text })
  expect(json.covered).toEqual(sources.map((source) => ({ source, covered_by: [path] })))
  expect(json.proposals).toHaveLength(2 - sources.length)
})
