import * as fs from 'node:fs'
import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { writeAll } from './write.ts'

const placeOf = ({ root }) => ({ root, checkout: { gitDir: `${root}/.git` } })
const write = (repo, files, moves = [], asRead = (path) => (repo.has(path) ? repo.read(path) : undefined)) =>
  writeAll(
    placeOf(repo),
    { moves, files: new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])) },
    (path) => asRead(path) && Buffer.from(asRead(path)),
  )

test('moves come first, and a file keeps its mode', () => {
  const repo = new Scratch({ 'a/x.md': 'old' })
  fs.chmodSync(repo.at('a/x.md'), 0o750)
  write(repo, { 'b/c/x.md': 'new', 'd/y.md': 'added' }, [{ from: 'a', to: 'b/c' }])
  expect([repo.has('a'), repo.read('b/c/x.md'), repo.read('d/y.md')]).toEqual([false, 'new', 'added'])
  expect(fs.statSync(repo.at('b/c/x.md')).mode & 0o777).toBe(0o750)
})

test('a file that would not change is not touched', () => {
  const repo = new Scratch({ 'x.md': 'same' })
  const { ino } = fs.statSync(repo.at('x.md'))
  write(repo, { 'x.md': 'same' })
  expect(fs.statSync(repo.at('x.md')).ino).toBe(ino)
})

test('a write that fails undoes the moves, files and folders before it', () => {
  const repo = new Scratch({ 'a/x.md': 'old', 'y.md': 'old', plain: '' })
  const files = { 'b/c/x.md': 'new', 'y.md': 'new', 'd/z.md': 'added', 'plain/z.md': 'impossible' }
  expect(() => write(repo, files, [{ from: 'a', to: 'b/c' }])).toThrow(
    'cannot write plain/z.md, so nothing was changed',
  )
  expect(repo.git('status', '--porcelain')).toBe('')
  expect(fs.readdirSync(repo.root).sort()).toEqual(['.git', 'a', 'plain', 'y.md'])
  expect(fs.readdirSync(repo.at('.git/agency-lint'))).toEqual([])
})

test.each([
  ['changed', { 'a/x.md': 'saved' }, 'a/x.md, so nothing was changed: it was changed after it was read'],
  ['deleted', { 'y.md': null }, 'it was deleted after it was read'],
  ['made', { 'z.md': 'saved' }, 'a file is there that the command has not read'],
])('a file that was %s meanwhile stops all writes', (_, meanwhile, reason) => {
  const read = { 'a/x.md': 'old', 'y.md': 'old' }
  const repo = new Scratch(read)
  repo.write(meanwhile)
  const status = repo.git('status', '--porcelain')
  const files = { 'y.md': 'new', 'b/x.md': 'new', 'z.md': 'new' }
  expect(() => write(repo, files, [{ from: 'a', to: 'b' }], (path) => read[path])).toThrow(reason)
  expect(repo.git('status', '--porcelain')).toBe(status)
})

test('a move replaces nothing', () => {
  const repo = new Scratch({ 'x.md': 'x', 'y.md': 'y' })
  expect(() => write(repo, {}, [{ from: 'x.md', to: 'y.md' }])).toThrow('y.md exists')
})

test('a symbolic link is written through, but not out of the root or into git', () => {
  const [repo, outside] = [new Scratch({ 'x.md': 'old' }), new Scratch({ 'x.md': 'old' }, { git: false })]
  fs.symlinkSync('x.md', repo.at('link.md'))
  fs.symlinkSync(outside.root, repo.at('out'))
  write(repo, { 'link.md': 'new' })
  expect([repo.read('x.md'), fs.readlinkSync(repo.at('link.md'))]).toEqual(['new', 'x.md'])
  expect(() => write(repo, { 'out/x.md': 'new' })).toThrow('outside the root')
  expect(() => write(repo, {}, [{ from: 'x.md', to: 'out/y.md' }])).toThrow('outside the root')
  expect(() => write(repo, { '.git/x': 'new' })).toThrow("git's own folder")
  expect(fs.readdirSync(outside.root)).toEqual(['x.md'])
  expect(outside.read('x.md')).toBe('old')
})
