import { edited, fixture, repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { parseSelectors, query } from './query.ts'
import { scopeOf } from './scope.ts'

const harbour = fixture('harbour')
const TASK = 'tasks/002-publish-timetable/task.md'
const PROMPT = 'prompts/tide-sources/prompt.md'
const FILES = {
  ...harbour,
  [TASK]: edited(harbour[TASK], /^(type|task_owner): .*\n/gm, ''),
  'tools/\u{1f30a}.md': '---\ntype: note\nempty:\nupdated: 2026-03-03\n---\n',
  'tools/\uff21.md': '---\nempty:\nupdated: 2026-02-30\n---\n',
  'rfcs/1.yaml': 'type: task\nneeds: base\n',
}
const rfc = { files: 'rfcs/*', id: 'name', schema: { required: ['name'] }, edges: { needs: { to: 'rfc' } } }

test.each([
  ['has-key=empty', ['tools/\uff21.md', 'tools/\u{1f30a}.md']],
  ['missing-key=task_owner', [TASK]],
  ['missing-key=summary', ['tools/\u{1f30a}.md']],
  ['missing-key=name', ['rfcs/1.yaml']],
  ['refers-to=001', [TASK]],
  ['refers-to=survey-tides', [PROMPT]],
  ['refers-to=base', ['rfcs/1.yaml']],
  ['referenced-by=tide-sources, type=task', ['tasks/001-survey-tides/task.md']],
  ['stale-since=2d', ['tools/\u{1f30a}.md']],
  ['stale-since=3d', []],
])('%s', async (selectors, paths) => {
  const repo = await repositoryOf(FILES, { config: { kinds: { rfc } } })
  expect(query(repo, scopeOf(repo).documents, parseSelectors(selectors))).toEqual(paths)
})

test.each(['', 'type', 'type=', 'type=task,', 'stale-since=2'])('%j is refused', (text) => {
  expect(() => parseSelectors(text)).toThrow(expect.objectContaining({ exitCode: 2 }))
})
