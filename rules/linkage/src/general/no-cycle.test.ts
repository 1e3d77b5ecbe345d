import { tester } from '@agency-lint/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { frontmatter, rfcConfig } from '../examples.ts'
import check from './no-cycle.ts'

const { lint, findings } = tester(check)
/** Document `n` requires those in `graph[n]`. */
const rfcs = (graph, acyclic = true) => ({
  ...rfcConfig('edges:', `  requires: { to: rfc, acyclic: ${acyclic} }`),
  ...Object.fromEntries(
    graph.map((next, n) => [`rfcs/${n}.md`, frontmatter(`number: ${n}`, `requires: [${next}]`)]),
  ),
})

test('shows each member a shortest way round', async () => {
  expect(await lint(rfcs([[1], [2, 0], [2], [0]]))).toEqual([
    'rfcs/0.md:3 requires leads in a circle: rfcs/0.md -> rfcs/1.md -> rfcs/0.md; remove one of these edges',
    'rfcs/1.md:3 requires leads in a circle: rfcs/1.md -> rfcs/0.md -> rfcs/1.md; remove one of these edges',
    'rfcs/2.md:3 requires leads in a circle: rfcs/2.md -> rfcs/2.md; remove one of these edges',
  ])
})

test('cuts a long loop short, starting from each member', async () => {
  const found = await lint(rfcs(Array.from({ length: 30 }, (_, n) => [(n + 1) % 30])))
  expect(found).toHaveLength(30)
  expect(found).toContainEqual(
    expect.stringMatching(/^rfcs\/29.md:3 .*: rfcs\/29.md -> rfcs\/0.md -> .* -> …;/),
  )
})

test('allows a loop where none is forbidden', async () => {
  expect(await lint(rfcs([[0]], false))).toEqual([])
})

test('reports exactly the documents that reach themselves', async () => {
  const graphs = fc.array(fc.array(fc.nat(6), { maxLength: 2 }), { minLength: 7, maxLength: 7 })
  const property = fc.asyncProperty(graphs, async (graph) => {
    const looping = [...graph.keys()].filter((n) => {
      const reached = new Set(graph[n])
      for (const step of reached) for (const next of graph[step]) reached.add(next)
      return reached.has(n)
    })
    expect((await findings(rfcs(graph))).map(({ path }) => path)).toEqual(looping.map((n) => `rfcs/${n}.md`))
  })
  await fc.assert(property, { seed: 1, numRuns: 25 })
})
