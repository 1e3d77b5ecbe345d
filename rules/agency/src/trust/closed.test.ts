import { fixture, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import behavioral from './behavioral.ts'
import schema from './schema.ts'

const AT = 'research/tide-sources'
const harbour = fixture('harbour')
const readme = String(harbour[`${AT}/readme.md`])

test.each([
  [behavioral, 'synthesis/state.md'],
  [behavioral, 'reflection/M01-falsification.md'],
  [schema, 'workspace/session.log'],
  [schema, 'output/SPEC.md'],
])('a missing file is asked for only until the research is closed: %#', async (check, file) => {
  const advice = async (phase) => {
    const before = readme.replace('research_phase: complete', `research_phase: ${phase}`)
    const base = { ...harbour, [`${AT}/${file}`]: null, [`${AT}/readme.md`]: before }
    const [first] = await tester(check).lint({ [`${AT}/readme.md`]: readme }, { base })
    return first.split('; ').at(-1)
  }
  expect(await advice('reflection')).toMatch(/^(add|put) /)
  expect(await advice('complete')).toMatch(/^closed research takes no new content/)
})
