import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { phase, spec } from './examples.ts'
import check from './phase.ts'

const { lint } = tester(check)
const phases = (...all) => spec({ implementation_phases: all })
const OTHER_RUN = { 'pipeline/b/technical-spec.json': Object.values(phases(phase(1, 'Store')))[0] }

test.each([
  [
    'a phase of another run',
    { ...phases(phase(2, 'Routes', ['Store'])), ...OTHER_RUN },
    [/no such phase; correct the name/],
  ],
  ['a circle', phases(phase(1, 'A', ['B']), phase(2, 'B', ['A'])), [/A -> B -> A/, /B -> A -> B/]],
])('%s', async (_, files, findings) => {
  expect(await lint(files)).toEqual(findings.map((finding) => expect.stringMatching(finding)))
})
