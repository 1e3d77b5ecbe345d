import { edited, fixture, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './governance.ts'

const { findings, lint } = tester(check)
const harbour = fixture('harbour')
const at = (file) => `research/tide-sources/${file}`
const tags = async (changes) =>
  (await findings({ ...harbour, ...changes })).map(({ message }) => message.split(':')[0])

test.each([
  ['friction-fl', { [at('reflection/friction-log.md')]: 'Calm.' }],
  ['friction-fl', { [at('reflection/friction-log.md')]: null }],
  ['prompt-linkage', { 'prompts/tide-sources/prompt.md': null }],
  [
    'prompt-linkage',
    { [at('readme.md')]: edited(harbour[at('readme.md')], 'prompt: tide-sources', 'prompt:') },
  ],
  ['workspace-clean', { [at('workspace/deep/RUN.SH')]: '' }],
  ['subdir-readmes', { [at('output/readme.md')]: null }],
])('%s alone misses the threshold', async (tag, changes) => {
  expect(await tags(changes)).toEqual([tag, 'threshold'])
})

test('passes a mentioned level, logs, listed scripts and scripts elsewhere', async () => {
  const files = {
    ...harbour,
    [at('reflection/friction-log.md')]: 'About FL0.',
    [at('workspace/.cleanignore')]: 'kept/',
    ...Object.fromEntries(
      ['workspace/a.log', 'workspace/kept/a.py', 'output/a.py'].map((file) => [at(file), '']),
    ),
  }
  expect(await lint(files)).toEqual([])
})

test('asks for no level of a log that cannot be read', async () => {
  expect(await tags({ [at('reflection/friction-log.md')]: '\0\0\0' })).toEqual([])
})
