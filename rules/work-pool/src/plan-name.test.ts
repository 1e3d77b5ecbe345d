import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './plan-name.ts'
import { plan } from './examples.ts'

const { lint } = tester(check)
const trailside = { config: { settings: { 'work-pool': { layout: 'trailside' } } } }

test.each([
  ['plan/1-Boats-root-spec-plan-260301-0900.md', 'the name is not'],
  ['archive/plan/done/1-root-spec-plan-260301.md', 'the name is not'],
  ['plan/1-boats-260301-0900.md', 'the slug is boats; it must end in'],
  ['plan/1-beetroot-spec-plan-260301-0900.md', 'it must end in'],
  ['plan/2-root-spec-plan-260301-0900.md', 'the name says item 2, but workId is 1'],
])('reports %s', async (path, message) => {
  expect(await lint(plan('done', '', `docs/${path}`))).toEqual([expect.stringContaining(message)])
})

test('passes a padded id and seconds, and any slug in the trailside layout', async () => {
  expect(await lint(plan('done', '', 'docs/plan/001-issue-bucket-plan-260301-090000.md'))).toEqual([])
  expect(await lint(plan('done', '', 'plans/1-boats-260301-0900.md'), trailside)).toEqual([])
  expect(await lint(plan('done', '', 'plans/1-boats.md'), trailside)).toHaveLength(1)
})

test('does not compare with an invalid workId', async () => {
  expect(await lint({ 'docs/plan/1-root-spec-plan-260301-0900.md': '---\nworkId: x\n---\n' })).toEqual([])
})
