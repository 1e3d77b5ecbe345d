import { lint } from '@agency-lint/engine'
import { repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { noteOnPervasive } from './pervasive.ts'

const MARKED = '<!-- BEGIN DYNAMIC -->\n\n<!-- END DYNAMIC -->\n'

async function noteOn(failing, passing, rules = {}) {
  const texts = [...Array(failing).fill(''), ...Array(passing).fill(MARKED)]
  const files = texts.map((text, at) => [`prompts/p${at}/readme.md`, `---\ntype: index\n---\n${text}`])
  const repo = await repositoryOf(Object.fromEntries(files), { config: { extends: ['agency'], rules } })
  return noteOnPervasive(lint(repo, { only: ({ code }) => code === 'M.B.6' }))
}

test('names a check that nearly every subject fails', async () => {
  expect(await noteOn(12, 3)).toEqual([expect.stringMatching(/M\.B\.6 \(12 of 15\).* ratchet .* off/)])
})

test.each([
  ['few subjects', 9, 0],
  ['many that pass', 12, 4],
  ['a check on ratchet', 12, 0, { 'M.B.6': 'ratchet' }],
])('says nothing of %s', async (_, ...scene) => {
  expect(await noteOn(...scene)).toEqual([])
})
