import { memorySnapshot, openRepository, Reader } from '@agency-lint/engine'
import { expect, test } from 'vitest'
import { lint } from './lint.ts'

/** Each line `! a b` is a finding about a and b, and `? a` one with no subject. A file `bad` is a finding on its folder. */
const check = {
  code: 'X',
  name: 'test/marked',
  tier: 'ratchet',
  docs: { summary: '' },
  each: ({ repo }) => repo.documents('**'),
  *judge({ path, text }) {
    if (path.endsWith('/bad')) yield { path: path.slice(0, -4), message: 'bad' }
    for (const [line, subjects] of text.matchAll(/^! (.*)/gm))
      yield { message: line, subject: subjects.split(' ') }
    for (const [message] of text.matchAll(/^\? .*/gm)) yield { message }
  },
}

const open = (files, ...parents) =>
  openRepository({
    snapshot: memorySnapshot(files),
    parents: parents.map(memorySnapshot),
    reader: new Reader(),
    today: '2026-03-05',
    listings: [{ name: 'test', always: true, load: async () => ({ checks: [check] }) }],
    variables: {},
  })

const fresh = async (...revisions) =>
  lint(await open(...revisions), { onlyNew: true }).findings.map(({ path, message }) => `${path} ${message}`)

const PROSE = 'one\ntwo\nthree\n'

test.each([
  ['moved down', { a: '! x' }, { a: '\n\n! x' }, []],
  ['a second like the first', { a: '! x' }, { a: '! x\n! x' }, ['a ! x']],
  ['one fixed and another made', { a: '! x' }, { a: '! y' }, ['a ! y']],
  ['the same in another file', { a: '! x', b: '' }, { a: '', b: '! x' }, ['b ! x']],
  ['partly fixed', { a: '! x y' }, { a: '! y' }, []],
  ['grown', { a: '! x' }, { a: '! x y' }, ['a ! x y']],
  ['a part beside the whole', { a: '! x y\n! x' }, { a: '! x\n! x y' }, []],
  ['two parts of one', { a: '! x y' }, { a: '! x\n! y' }, ['a ! y']],
  ['renamed', { a: '! x' }, { b: '! x' }, []],
  ['renamed and edited', { a: `${PROSE}! x` }, { b: `${PROSE}! x\n! y` }, ['b ! y']],
  ['replaced by something else', { a: `${PROSE}! x` }, { b: 'four\nfive\n! x' }, ['b ! x']],
  ['copied', { a: '! x' }, { a: '! x', b: '! x' }, ['b ! x']],
  ['renamed and copied', { 'p/b': '! x' }, { 'q/a': '! x', 'q/b': '! x' }, ['q/a ! x']],
  [
    'renamed, while a look-alike is deleted',
    { a: `${PROSE}! y`, b: `${PROSE}more\n! x` },
    { c: `${PROSE}more\n! x\nand` },
    [],
  ],
  ['in a renamed folder', { 'p/bad': '', 'p/a': '! x' }, { 'q/r/bad': '', 'q/r/a': '! x' }, []],
  [
    'that names a renumbered folder, beside a new one',
    { index: '! 01-a', '01-a/t': 'a', '02-b/t': 'b' },
    { index: '! 02-b\n! 03-a', '03-a/t': 'a', '02-b/t': 'b' },
    ['index ! 02-b'],
  ],
  [
    'that names a renumbered file twice now',
    { index: '! 01', '01-a': 'a' },
    { index: '! 03\n! 03', '03-a': 'a' },
    ['index ! 03'],
  ],
  [
    'that holds a number inside a longer one',
    { index: '! 2012', '12-a': 'a' },
    { index: '! 2013', '13-a': 'a' },
    ['index ! 2013'],
  ],
  [
    'for each of a series that moves up',
    { index: '! 01\n! 02', '01-a': 'a', '02-b': 'b' },
    { index: '! 02\n! 03', '02-a': 'a', '03-b': 'b' },
    [],
  ],
  [
    'with a number that a neighbour has',
    { '01-a': 'a', '02-b': '! 02' },
    { '01-a': 'a', '01-b': '! 01' },
    ['01-b ! 01'],
  ],
  ['with one name changed and one kept', { 'p/a': `${PROSE}! p/a:p` }, { 'q/a': `${PROSE}! q/a:p` }, []],
  ['in a small file, renumbered', { '01-a': 'id: 01\n# 1\n! x' }, { '02-a': 'id: 02\n# 2\n! x' }, []],
  ['in a small file, renamed', { 'p/a': 'slug: p\n# P\n! x' }, { 'q/a': 'slug: q\n# Q\n! x' }, []],
  ['that names a line', { a: '? see line 3' }, { a: '\n? see line 4' }, []],
  ['with another value', { a: '? port 3' }, { a: '? port 4' }, ['a ? port 4']],
  ['in a file that became a folder', { p: '! x' }, { 'p/a': '! x' }, []],
])('a finding %s', async (_, before, after, expected) => {
  expect(await fresh(after, before)).toEqual(expected)
})

test('thousands of files are followed through a move that edits each', async () => {
  const files = (folder, last) =>
    Object.fromEntries(
      Array.from({ length: 2000 }, (_, n) => [`${folder}/${n}/readme`, `${PROSE}! ${n}\n${last}`]),
    )
  expect(await fresh(files('new', 'after'), files('old', 'before'))).toEqual([])
})

test('during a merge, what either parent has is old', async () => {
  expect(await fresh({ a: '! x\n! y\n! z' }, { a: '! x' }, { a: '! y' })).toEqual(['a ! z'])
  expect(await fresh({ a: '! x\n! x\n! x' }, { a: '! x' }, { a: '! x' })).toEqual(['a ! x'])
})

test('ratchet blocks what is new, which is everything without a base', async () => {
  const levels = async (...revisions) => lint(await open(...revisions)).findings.map(({ level }) => level)
  expect(await levels({ a: '! x\n! y' }, { a: '! x' })).toEqual(['WARN', 'ERROR'])
  expect(await levels({ a: '! x' })).toEqual(['ERROR'])
})
