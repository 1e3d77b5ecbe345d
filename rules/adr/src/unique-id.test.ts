import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, OFFSETS, UTC } from './examples.ts'
import check from './unique-id.ts'

const { findings, lint } = tester(check)
const STANDALONE = { presets: ['adr'] }
const log = (...names) => Object.fromEntries(names.map((name) => [`docs/adr/${name}`, '# A\n']))

test('names the id and all paths on each record', async () => {
  expect(await lint({ ...agencyRecord(UTC), ...agencyRecord(OFFSETS, { adr_id: 'ADR-0001' }) })).toEqual([
    expect.stringContaining(`ADR-0001 is the id of ${UTC} and ${OFFSETS};`),
    expect.stringContaining(`ADR-0001 is the id of ${OFFSETS} and ${UTC};`),
  ])
})

test('in a log the number is that of the name, however it is padded', async () => {
  expect(await findings(log('0002-a.md', 'adr2_b.mdx'), STANDALONE)).toMatchObject([
    { level: 'ERROR' },
    { level: 'ERROR' },
  ])
})

test('other folders and series, drafts and dates do not clash', async () => {
  const files = log(
    '1-a.md',
    'x/1-a.md',
    'DDR-1-a.md',
    '1a-a.md',
    '0-a.md',
    '0-b.md',
    '20260102-a.md',
    '20260102-b.md',
  )
  expect(await lint(files, STANDALONE)).toEqual([])
})

test('judges both layouts in one repository, each once', async () => {
  const files = { ...agencyRecord(UTC), ...agencyRecord('decisions/0001-b.md'), ...log('1-a.md', '1-b.md') }
  expect(await lint(files, { presets: ['agency', 'adr'] })).toHaveLength(4)
})

test('a log that goes by whole names may make a habit of repeating numbers', async () => {
  const stems = ['1-a', '1-b', '2-c', '2-d', '3-e', '3-f']
  const named = (some) =>
    Object.fromEntries(some.map((stem) => [`adr/${stem}.md`, `---\nid: ${stem}\n---\n`]))
  expect(await lint(named(stems), STANDALONE)).toEqual([])
  expect(await lint(named(stems.slice(2)), STANDALONE)).toHaveLength(4)
  expect(await lint(log(...stems.map((stem) => `${stem}.md`)), STANDALONE)).toHaveLength(6)
})
