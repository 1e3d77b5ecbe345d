import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, UTC } from '../examples.ts'
import { BEGIN, END } from './block.ts'
import check from './markers.ts'

const { lint } = tester(check)
const agents = (text, sections = {}) => lint({ ...agencyRecord(UTC, {}, sections), 'AGENTS.md': text })

test.each([
  ['# Agents\n', '0 BEGIN markers and 0 END'],
  [`${END}\n${BEGIN}\n`, 'END marker stands before'],
  [`${BEGIN}\n${END}\n${BEGIN}\n${END}\n`, '2 BEGIN markers'],
  [`${BEGIN} here\n${END}\n`, '0 BEGIN markers and 1 END marker;'],
])('refuses %j', async (text, message) => {
  expect(await agents(text)).toEqual([expect.stringContaining(message)])
})

test('a marker in prose or code is none', async () => {
  expect(await agents(`See \`${BEGIN}\`.\n\n~~~\n${BEGIN}\n~~~\n\n    ${END}\n\n ${BEGIN} \n${END}`)).toEqual(
    [],
  )
})

test('asks for none while there is no rule, but for both if there is one marker', async () => {
  expect(await agents('# Agents\n', { 'Decision Outcome': 'We agree.' })).toEqual([])
  expect(await agents(BEGIN, { 'Decision Outcome': 'We agree.' })).toHaveLength(1)
})

test('is silent without a record', async () => {
  expect(await lint({ 'AGENTS.md': BEGIN })).toEqual([])
})
