import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, agentsFile, UTC, UTC_RULES } from '../examples.ts'
import check from './block-readable.ts'

const { fix, lint } = tester(check)
const SIGNATURE = '<!-- Written by tools/adr/cli.py. -->\n'
const withBlock = (body) => ({ ...agencyRecord(UTC), ...agentsFile(body) })

test('mends a signed block that differs', async () => {
  expect((await fix(withBlock(SIGNATURE)))['AGENTS.md']).toContain(UTC_RULES)
})

test.each([[SIGNATURE + UTC_RULES], ['- Run tools/adr/cli.py.\n']])('passes %j', async (body) => {
  expect(await lint(withBlock(body))).toEqual([])
})
