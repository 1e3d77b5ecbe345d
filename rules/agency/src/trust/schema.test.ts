import { edited, fixture, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './schema.ts'

const { findings, lint } = tester(check)
const harbour = fixture('harbour')
const at = (file) => `research/tide-sources/${file}`
const tags = async (changes) =>
  (await findings({ ...harbour, ...changes })).map(({ message }) => message.split(':')[0])

const without = (folder) =>
  Object.fromEntries(
    Object.keys(harbour).flatMap((path) => (path.startsWith(at(folder)) ? [[path, null]] : [])),
  )
const readme = (from, to) => ({ [at('readme.md')]: edited(harbour[at('readme.md')], from, to) })

test.each([
  [[], {}],
  [[], { [at('output/SPEC.md')]: null, [at('output/REPORT.md')]: '---\na: b\n---\n' }],
  [['synthesis-subdir'], without('synthesis/')],
  [['reflection-subdir'], without('reflection/')],
  [['workspace-subdir', 'session-log'], without('workspace/')],
  [['output-subdir', 'output-doc', 'output-fm', 'threshold'], without('output/')],
  [['output-fm'], { [at('output/SPEC.md')]: '---\n---\n', [at('output/REPORT.md')]: '---\na: b\n---\n' }],
  [['readme-l1'], readme(/summary:.*/, 'summary: ""')],
  [['readme-l2'], readme(/research_friction_level.*\n/, '')],
])('finds %j', async (expected, changes) => {
  expect(await tags(changes)).toEqual(expected)
})

test('strictness reaches the findings of a failed dimension only', async () => {
  const levels = async (changes) =>
    (await findings({ ...harbour, ...changes }, { variables: { FM_TRUST_AUDIT_STRICT: '1' } })).map(
      ({ level }) => level,
    )
  expect(await levels(without('workspace/'))).toEqual(['WARN', 'WARN'])
  expect(await levels(without('output/'))).toEqual(['ERROR', 'ERROR', 'ERROR', 'ERROR'])
})

test.each([
  ['unfinished research', { 'research/a/readme.md': '---\nresearch_phase: synthesis\n---\n' }],
  ['an unreadable readme', { 'research/a/readme.md': '---\nresearch_phase: complete\n' }],
  ['a provider', { 'research/gpt/readme.md': '---\nresearch_phase: complete\n---\n' }],
  ["a provider's result", { 'research/gpt/a/result.md': '---\nresearch_phase: complete\n---\n' }],
])('does not audit %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
