import { lint } from '@agency-lint/engine'
import { fixture, repositoryOf, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const FILES = fixture('pipeline')

test('the example is clean', async () => {
  expect(await new Scratch(FILES).run()).toMatchObject({ status: 0, lines: [] })
})

/** Copies of `value` in which one part, at any depth, is of a type that nothing accepts. */
function* spoilt(value) {
  yield [[null]]
  if (typeof value !== 'object' || value === null) return
  for (const [key, inner] of Object.entries(value))
    for (const other of spoilt(inner)) yield Object.assign(structuredClone(value), { [key]: other })
}

test.each(Object.keys(FILES).filter((path) => path.endsWith('.json')))(
  'nothing follows from a faulty value anywhere in %s',
  async (path) => {
    for (const text of ['{', ...[...spoilt(JSON.parse(FILES[path]))].map((value) => JSON.stringify(value))]) {
      const { findings } = lint(await repositoryOf({ ...FILES, [path]: text }))
      const others = findings.filter((finding) => finding.code !== 'PIPE.SCHEMA' || finding.path !== path)
      expect(others, text).toEqual([])
      // A story's priority may be anything.
      expect(findings.length, text).toBe(
        text.includes('"priority":[[') && path.endsWith('stories.json') ? 0 : 1,
      )
    }
  },
)

test.each([
  ['{ coverage: (1) }', 'coverage is not a known key'],
  ['{ min_unit_coverage: "(" }', 'agency-lint.yaml:2: the pattern for min_unit_coverage is not valid'],
  ['{ min_unit_coverage: "(?:1)" }', 'has no group'],
])('refuses the gatePatterns %s', async (patterns, cause) => {
  const config = `extends: [pipeline]\nsettings: { pipeline: { gatePatterns: ${patterns} } }\n`
  const run = await new Scratch({ 'agency-lint.yaml': config }, { git: false }).run()
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
})
