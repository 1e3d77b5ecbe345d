import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './closed-research.ts'

const { lint } = tester(check)
const inside = (files, folder = 'research/a') =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]))
const phase = (name, body = '') => `---\nresearch_phase: ${name}\n---\n${body}`
const FILES = {
  'readme.md': phase('complete'),
  'output/SPEC.md': phase('synthesis'),
  ...Object.fromEntries(
    [
      'notes.md',
      'data.csv',
      'run.py',
      'run.sh',
      'run.log',
      'session.log',
      'x/readme.md',
      'x/friction-log.md',
      'x/.cleanignore',
    ].map((name) => [name, '---\n---\nA.\n']),
  ),
}
const change = (files, base) => lint(inside(files), { base: inside({ ...FILES, ...base }) })

test.each([
  ['new.md', '', 'added'],
  ['notes.md', 'B.', 'edited'],
  ['data.csv', '---\n---\nA. \n', 'edited'],
  ['run.py', '', 'edited'],
  ['x/friction-log.md', 'B.', 'edited'],
  ['session.log', null, 'deleted'],
  ['x/readme.md', null, 'deleted'],
])('reports %s as %j', async (name, text, what) => {
  expect(await change({ [name]: text })).toEqual([
    `research/a/${name} the file was ${what}, but research/a is closed research; undo this, and write a follow-up prompt instead`,
  ])
})

test('reports the document that reopens it', async () => {
  expect(await change({ 'readme.md': phase('open'), 'notes.md': 'A.' })).toEqual([
    expect.stringContaining('research/a/readme.md:2 research_phase moved from complete to open'),
  ])
})

test('goes by the first document that states a phase, and by a provider’s result', async () => {
  expect(
    await change({ 'new.md': '' }, { 'readme.md': '---\n---\n', 'output/SPEC.md': phase('complete') }),
  ).toHaveLength(1)
  expect(
    await change({ 'new.md': '' }, { 'readme.md': phase('open'), 'output/SPEC.md': phase('complete') }),
  ).toEqual([])
  const result = (body) => inside({ 'result.md': phase('complete', body) }, 'research/gpt/a')
  expect(await lint(result('B.'), { base: result('A.') })).toHaveLength(1)
})

test.each([
  ['readmes', { 'readme.md': phase('complete', 'More.'), 'y/readme.md': '---\n---\n' }],
  ['archiving', { 'readme.md': phase('archived') }],
  ['a phase that is none', { 'readme.md': phase('opne') }],
  [
    'cleaning',
    { 'run.py': null, 'run.sh': null, 'run.log': null, '.cleanignore': '', 'x/.cleanignore': null },
  ],
  ['a new friction log', { 'friction-log.md': 'FL0' }],
  ['removing it whole', Object.fromEntries(Object.keys(FILES).map((name) => [name, null]))],
  ['a file that was unreadable', { 'output/SPEC.md': null }, { 'output/SPEC.md': '' }],
])('passes %s', async (_, files, base) => {
  expect(await change(files, base)).toEqual([])
})
