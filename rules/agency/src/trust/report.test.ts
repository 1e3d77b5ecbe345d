import { fixture, repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { report } from './report.ts'

const files = { ...fixture('harbour'), 'research/tide-sources/synthesis/state.md': null }

test('gives scores, failures and totals', async () => {
  const { json, markdown } = report.make(await repositoryOf(files))
  expect(json).toEqual({
    thresholds: { schema: 0.8, behavioral: 0.9, governance: 0.95 },
    workspaces: [
      {
        workspace: 'research/tide-sources',
        schema_score: 1,
        behavioral_score: 0.8,
        governance_score: 1,
        failed_dimensions: ['behavioral'],
        failed_items: ['state-md'],
        fl_level: 1,
      },
    ],
    totals: {
      workspaces_total: 1,
      workspaces_passed: 0,
      workspaces_failed: 1,
      friction_count: 1,
      fl_buckets: { fl0: 0, fl1: 1, fl2: 0, fl3: 0 },
      failed_dimensions: { schema: 0, behavioral: 1, governance: 0 },
    },
  })
  expect(markdown).toContain('1 finished workspace: 0 passed, 1 failed.')
  expect(markdown).toContain('| research/tide-sources | 1.00 | 0.80 | 1.00 | FL1 | state-md |')
})

test('leaves out what the config ignores', async () => {
  const repo = await repositoryOf(files, { config: { ignore: ['research/tide-sources'] } })
  expect(report.make(repo).json.workspaces).toEqual([])
})
