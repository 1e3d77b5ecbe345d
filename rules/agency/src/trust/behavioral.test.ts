import { fixture, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './behavioral.ts'

const { findings, lint } = tester(check)
const harbour = fixture('harbour')
const at = (file) => `research/tide-sources/${file}`
const tags = async (changes) =>
  (await findings({ ...harbour, ...changes })).map(({ message }) => message.split(':')[0])

test.each([
  ['session-log-nonempty', { [at('workspace/session.log')]: ' \n' }],
  ['session-log-nonempty', { [at('workspace/session.log')]: null }],
  ['post-synthesis-log', { [at('synthesis/post-synthesis-log.md')]: '' }],
  ['state-md', { [at('synthesis/state.md')]: null }],
  ['methodology-md', { [at('synthesis/methodology.md')]: null }],
  ['reflection-content', { [at('reflection/friction-log.md')]: null }],
  [
    'reflection-content',
    {
      [at('reflection/M01-falsification.md')]: null,
      ...Object.fromEntries(
        ['M01.md', 'M01-a.txt', 'deep/M01-a.md'].map((file) => [at(`reflection/${file}`), '']),
      ),
    },
  ],
])('%s alone misses the threshold', async (tag, changes) => {
  expect(await tags(changes)).toEqual([tag, 'threshold'])
})

test('a session log that is binary is not empty', async () => {
  expect(await tags({ [at('workspace/session.log')]: '\0' })).toEqual([])
})

test('names the score and the threshold, which can be configured', async () => {
  const files = { ...harbour, [at('synthesis/state.md')]: null }
  const withThreshold = (threshold) =>
    lint(files, { config: { rules: { 'trust/behavioral': { threshold } } } })
  const item = 'research/tide-sources state-md:synthesis/state.md is missing; add it'
  expect(await withThreshold(0.8)).toEqual([item])
  expect(await withThreshold(0.805)).toEqual([
    item,
    'research/tide-sources threshold:the behavioral score is 0.80, and 0.805 is needed; see the items that fail',
  ])
  await expect(withThreshold(80)).rejects.toThrow(/threshold/)
})
