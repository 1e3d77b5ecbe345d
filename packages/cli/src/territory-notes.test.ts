import { fixture, repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { territoryNotes } from './territory-notes.ts'

const notesOn = async (files, scene) => territoryNotes(await repositoryOf(files, scene))

test.each([
  ['pipeline', 'pipeline/refunds/user-stories.json', 'pipeline/*/{stories.json,'],
  ['pipeline', 'pipeline/refunds/reviews/CR-3.json', 'reviews/CR-NNN.json'],
  ['audit', '.agency/audit/docs.yml', '.agency/audit/docs.yaml'],
  ['contracts', 'contracts/registry.yml', 'contracts/registry.yaml'],
  ['contracts', 'contracts/notices/ticket/kiosk.md', 'contracts/notices/*.md'],
  ['team-board', '.clawteam/tasks/quay/c3.json', '.clawteam/tasks/*/task-*.json'],
  ['work-pool', 'plans/old/003-a-260301-0900.md', 'plans/*.md'],
])('%s names %s, and where it reads', async (preset, stray, place) => {
  expect(await notesOn(fixture(preset))).toEqual([])
  const [note, ...more] = await notesOn({ ...fixture(preset), [stray]: '{}\n' })
  expect(more).toEqual([])
  for (const part of [`does not know ${stray}`, place, `init --preset ${preset}`])
    expect(note).toContain(part)
})

test('what is ignored, or no data, or a readme, is no stray', async () => {
  const paths = ['stories.json', 'old.json', 'notes.md', '.eslintrc.json', 'src/a.json']
  const files = Object.fromEntries(paths.map((path) => [`pipeline/a/${path}`, '[]']))
  expect(await notesOn(files, { config: { extends: ['pipeline'], ignore: ['**/old.json'] } })).toEqual([])
})

test('a preset that no config names gets no note', async () => {
  expect(await notesOn({}, { presets: ['pipeline'] })).toEqual([])
})

test('a preset that an extended config names gets one', async () => {
  const files = { 'base.yaml': 'extends: [pipeline]\n' }
  expect(await notesOn(files, { config: { extends: ['auto', './base.yaml', 'pipeline'] } })).toHaveLength(1)
  expect(await notesOn(files, { config: { extends: ['./base.yaml'] } })).toHaveLength(1)
})

test.each([
  ['agents', 'AGENTS.md'],
  ['specs', '.kiro/specs/*/tasks.md'],
  ['backlog', 'backlog/config.yml'],
])('%s says that it looked at %s, until it finds a file', async (preset, place) => {
  const scene = { config: { extends: [preset] } }
  expect(await notesOn({}, scene)).toEqual([expect.stringContaining(place)])
  expect(await notesOn(fixture(preset), scene)).toEqual([])
})
