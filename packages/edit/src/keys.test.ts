import { edited, fixture, repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { planKeys } from './keys.ts'

const harbour = fixture('harbour')
const ACCEPTED = 'decisions/0001-store-times-in-utc.md'
const RETIRED = 'decisions/0002-one-file-per-route.md'
const RESEARCH = 'research/tide-sources/readme.md'
const TASK = 'tasks/002-publish-timetable/task.md'
const FILES = {
  ...harbour,
  [RETIRED]: edited(harbour[RETIRED], 'Proposed', 'Deprecated'),
  [TASK]: edited(harbour[TASK], 'slug: publish-timetable', 'slug: wrong'),
  'draft.md': '---\nadr_status: Accepted\n---\n',
  'note.md': '---\nslug:\n---\n',
  'rfcs/1.json': '{ "state": "final" }',
}
const config = {
  kinds: {
    rfc: { files: 'rfcs/*', lifecycle: { key: 'state', frozen: { in: ['final'], except: ['state'] } } },
  },
}

test.each([
  [ACCEPTED, 'set', 'updated', '2026-03-05', /^M\.B\.7:adr-accepted-immutable: /],
  [ACCEPTED, 'set', 'adr_status', 'Proposed', /^M\.B\.7/],
  [ACCEPTED, 'remove', 'adr_superseded_by', 'ADR-0002', /^M\.B\.7/],
  [ACCEPTED, 'set', 'adr_status', 'Superseded'],
  [ACCEPTED, 'append', 'adr_superseded_by', 'ADR-0002'],
  ['draft.md', 'set', 'a', 'b', /^M\.B\.7/],
  [RETIRED, 'set', 'adr_status', 'Accepted', /is Deprecated/],
  [RETIRED, 'set', 'status', 'archived'],
  [RESEARCH, 'unset', 'research_phase', undefined, /can only be archived/],
  [RESEARCH, 'set', 'research_phase', 'kickoff', /can only be archived/],
  [RESEARCH, 'set', 'research_phase', 'archived'],
  [RESEARCH, 'set', 'research_phase', 'complete'],
  ['research/tide-sources/output/SPEC.md', 'set', 'summary', 'Other.'],
  [TASK, 'set', 'slug', 'other', /agency-lint rename/],
  [TASK, 'unset', 'slug', undefined, /agency-lint rename/],
  [TASK, 'set', 'slug', 'publish-timetable'],
  ['note.md', 'set', 'slug', 'any'],
  ['rfcs/1.json', 'set', 'title', 'Other', /is final, and so frozen/],
  ['rfcs/1.json', 'set', 'state', 'retired'],
])('%s: %s %s %s', async (path, type, key, value, refusal) => {
  const repo = await repositoryOf(FILES, { config })
  const plan = () => planKeys(repo, repo.document(path), [{ type, key, value }])
  if (refusal)
    expect(plan).toThrow(expect.objectContaining({ exitCode: 5, message: expect.stringMatching(refusal) }))
  else expect(plan).not.toThrow()
})

test('retiring a record opens no other key in the same command', async () => {
  const repo = await repositoryOf(FILES)
  const operations = [
    { type: 'set', key: 'adr_status', value: 'Deprecated' },
    { type: 'set', key: 'status', value: 'archived' },
  ]
  expect(() => planKeys(repo, repo.document(ACCEPTED), operations)).toThrow('M.B.7')
})
