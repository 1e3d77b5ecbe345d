import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './unique-feature.ts'

const { lint } = tester(check)
const features = (...folders) => ({
  '.specify/memory/constitution.md': '',
  ...Object.fromEntries(folders.map((folder) => [`${folder}/spec.md`, '# Feature\n'])),
})

test('reports each, naming the other folders', async () => {
  expect(await lint(features('app/specs/003-fares', 'app/specs/0003-tides', 'app/specs/004-crew'))).toEqual([
    'app/specs/0003-tides/spec.md the number 0003 is also that of 003-fares; give each feature its own',
    'app/specs/003-fares/spec.md the number 003 is also that of 0003-tides; give each feature its own',
  ])
})

test.each([
  ['specs/003-a', 'app/specs/003-b'],
  ['specs/2026-03-01-a', 'specs/2026-03-02-b'],
  ['specs/20260301-a', 'specs/20260301-b'],
  ['specs/03-a', 'specs/03-b'],
  ['tests/specs/003-a', 'tests/specs/003-b'],
  ['openspec/specs/003-a', 'openspec/specs/003-b'],
])('passes %s and %s', async (...folders) => {
  expect(await lint(features(...folders))).toEqual([])
})

test('needs .specify beside or above the folder', async () => {
  expect(
    await lint({ 'app/.specify/a.md': '', 'specs/003-a/spec.md': '', 'specs/003-b/spec.md': '' }),
  ).toEqual([])
})
