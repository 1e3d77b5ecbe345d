import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './row.ts'
import { archivedFindings, items, map } from './examples.ts'

const { lint } = tester(check)

test('reports rows of the wrong width, and stray rows', async () => {
  const registry = `${items('1 | spec | Boats')['docs/work-pool.md']}\nLater:\n| 2 | spec | Buoys | draft | - | - |\n`
  expect(
    await lint({ 'docs/work-pool.md': registry, ...archivedFindings('F001 | a | b | c | d | e | f | g') }),
  ).toEqual([
    expect.stringMatching(
      /^docs\/archive\/issues-archive.md:3 the row of F001 has 8 cells, and its header has 7/,
    ),
    'docs/work-pool.md:3 the row of 1 has 3 cells, and its header has 6; fill it up',
    expect.stringMatching(/^docs\/work-pool.md:6 the row of 2 stands outside the table/),
  ])
})

test('leaves the map and other tables alone', async () => {
  expect(await lint({ ...map('fares | L0'), 'docs/issues.md': '| id | note |\n|-|-|\n| F001 |\n' })).toEqual(
    [],
  )
})
