import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './rule-polarity.ts'

const { findings, lint } = tester(check)
const CLASH = 'Crews MUST log tides.\n\nCrews MUST NOT log tides.'

test('names both rules and both lines', async () => {
  expect(
    await lint({
      'TASK.md':
        '# Rules\n\n> A task\n> MUST name its `harbour`; always.\n\n- It\n  **MUST**\n  NOT name the harbour.',
    }),
  ).toEqual([
    'TASK.md:7 "MUST NOT name the harbour" contradicts "MUST name its harbour" on line 4; drop one, or say when each applies',
  ])
})

test.each([
  [1, 'MUST log tide height daily. MUST NOT log tide height weekly.'],
  [1, '## Crews MUST log 2 of the tides\n\nMUST NOT log all 3 tides'],
  [1, `MUST log ${'the '.repeat(9)}high tides\n\nMUST NOT log`],
  [2, 'MUST log tides. MUST log tides. MUST NOT log tides.'],
  [0, 'MUST carry paper charts. MUST NOT carry paper money.'],
  [0, 'MUST read a.md. MUST NOT read a.txt.'],
  [0, 'MUST be that. MUST NOT be that.'],
  [0, 'MUST NOT log tides. MUST NOT log tides.'],
  [0, '`MUST` log tides. must log tides. MUSTER log tides. MUST NOT log tides.'],
  [0, '| a |\n|---|\n| MUST log tides |\n\nMUST NOT log tides'],
  [0, 'BCP 14: MUST log tides. MUST NOT log tides.'],
  [0, 'RFC 2119, RFC\n8174: MUST log tides. MUST NOT log tides.'],
  [1, 'RFC 2119: MUST log tides. MUST NOT log tides.'],
])('finds %i in %j', async (count, text) => {
  expect(await lint({ 'TASK.md': text })).toHaveLength(count)
})

test('looks within each spec and record, and not across them', async () => {
  const judged = ['AGENTS.md', 'decisions/notes.md', 'research/a/output/SPEC.md']
  const files = Object.fromEntries(
    [...judged, 'README.md', 'decisions/readme.md'].map((path) => [path, `---\na: b\n---\n${CLASH}`]),
  )
  const found = await findings({ ...files, 'TASK.md': 'MUST sail.', 'PROMPT.md': 'MUST NOT sail.' })
  expect(found.map(({ path }) => path)).toEqual(judged)
})

test('the threshold and the stop words can be configured', async () => {
  const files = { 'TASK.md': 'MUST carry paper charts. MUST NOT carry paper money.' }
  for (const options of [{ threshold: 0.5 }, { stopWords: ['Charts'] }])
    expect(await lint(files, { config: { rules: { 'RFC2119.POLARITY': options } } })).toHaveLength(1)
})

test('asks for no edit of closed research', async () => {
  const base = {
    'research/a/readme.md': '---\nresearch_phase: complete\n---\n',
    'research/a/output/SPEC.md': `---\ntype: spec\n---\n${CLASH}`,
  }
  expect(await lint({}, { base })).toEqual([expect.stringMatching(/write a follow-up prompt instead$/)])
})
