import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, agentsFile, nygardRecord, UTC, UTC_RULES } from '../examples.ts'
import check from './block-current.ts'
import { BEGIN, END } from './block.ts'

const { findings, fix, lint } = tester(check)
const STALE = agentsFile('- Anything goes.\n')

test('rewrites the lines between the markers alone, with their line ends', async () => {
  const { 'AGENTS.md': text } = await fix({
    ...agencyRecord(UTC),
    'AGENTS.md': `Before\r\n${BEGIN}\r\nold\r\n${END}\r\nAfter`,
  })
  expect(text.replace(/<!-- Generated.*\r\n/, '')).toBe(
    `Before\n${BEGIN}\n${UTC_RULES}${END}\nAfter`.replaceAll('\n', '\r\n'),
  )
})

test('blank lines, comment lines and trailing blanks are no drift', async () => {
  expect(
    await lint({ ...agencyRecord(UTC), ...agentsFile(UTC_RULES.replaceAll('\n', ' \n\n<!-- x -->\n')) }),
  ).toEqual([])
  expect(
    await lint({ ...agencyRecord(UTC), ...agentsFile(`${UTC_RULES}<!-- x --> Obey. <!-- y -->\n`) }),
  ).toHaveLength(1)
})

test('waits for faulty records, unless the fault is waived or in another log', async () => {
  const faulty = { ...STALE, ...agencyRecord(UTC, { summary: null }) }
  expect(await lint(faulty)).toEqual([])
  expect(await lint({ ...STALE, [UTC]: '\0\0' })).toEqual([])
  expect(
    await lint({ ...faulty, 'tools/.frontmatter-waivers': `${UTC}\tADR.A.5.4\tTask 002 mends it\t-\n` }),
  ).toHaveLength(1)
  expect(await lint({ ...STALE, ...agencyRecord(UTC), ...nygardRecord(1, 'Superseded') })).toHaveLength(1)
})

test('leaves the block of the Python tool to its own check', async () => {
  expect(await lint({ ...agencyRecord(UTC), ...agentsFile('<!-- tools/adr/cli.py -->\n') })).toEqual([])
})

test('does not fix a block that would be over the limit', async () => {
  const long = agencyRecord(UTC, {}, { Consequences: `It MUST be ${'very '.repeat(2000)}long.` })
  expect(await findings({ ...STALE, ...long })).toMatchObject([{ fixes: [] }])
})
