import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { frontmatter, rfcConfig } from '../examples.ts'
import check from './unique-id.ts'

const { lint } = tester(check)
const rfcs = (...numbers) => ({
  ...rfcConfig(),
  ...Object.fromEntries(
    numbers.map((number, index) => [`rfcs/${index}.md`, frontmatter(`number: ${number}`)]),
  ),
})

test('reports each holder of an id, quoted or not', async () => {
  expect(await lint(rfcs('007', '"007"', '7'))).toEqual([
    'rfcs/0.md:2 number "007" is also used in rfcs/1.md; give each its own',
    'rfcs/1.md:2 number "007" is also used in rfcs/0.md; give each its own',
  ])
})

test('names a few of many', async () => {
  expect((await lint(rfcs(...Array(9).fill(1))))[0]).toContain('rfcs/5.md and 3 more;')
})

test('takes an empty id for none', async () => {
  expect(await lint(rfcs('', '', '""'))).toEqual([])
})

test('keeps kinds apart, and reads data files', async () => {
  const kinds = { boat: { files: 'boats/*', id: 'name' }, pier: { files: 'piers/*', id: 'name' } }
  const files = { 'boats/a.json': '{"name":"x"}', 'boats/b.toml': 'name = "x"', 'piers/a.yaml': 'name: x' }
  expect((await lint(files, { config: { kinds } })).map((line) => line.split(':')[0])).toEqual([
    'boats/a.json',
    'boats/b.toml',
  ])
})
