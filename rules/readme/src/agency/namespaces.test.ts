import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './namespaces.ts'

const { lint } = tester(check)
const using = (keys, folders = ['tasks', 'prompts', 'research']) => ({
  'README.md': 'Ask for a fare.\n',
  ...Object.fromEntries(folders.map((folder) => [`${folder}/readme.md`, `---\n${keys}\n---\n`])),
})

test('names the prefix once', async () => {
  expect(await lint(using('fare_zone: a\nfare_class: b'))).toEqual([
    'README.md 3 documents have fare_* keys, prompts/readme.md among them; say here what these keys are for',
  ])
})

test.each([
  ['two governed documents', using('fare_zone: a\nfare_class: b', ['tasks', 'prompts', 'docs'])],
  ['the prefix of a kind', using('task_notes: a\nadr_notes: b')],
  ['a mention', { ...using('fare_zone: a'), 'README.md': 'See `fare_class`.\n' }],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})

test("passes a prefix that a user's kind declares", async () => {
  expect(
    await lint(using('fare_zone: a'), {
      config: { kinds: { fare: { files: 'fares/*.md', id: 'fare_id' } } },
    }),
  ).toEqual([])
})
