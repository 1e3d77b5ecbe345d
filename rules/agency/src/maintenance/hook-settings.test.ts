import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './hook-settings.ts'
import { SETTINGS_FILE } from './hooks.ts'

const { lint } = tester(check)

test.each([
  ['{\n// a\n}', ':2 this is not valid JSON'],
  ['', ':1 this is not valid JSON'],
  ['\0', ' the file is binary'],
  [`${'['.repeat(300)}${']'.repeat(300)}`, ' the file nests JSON'],
])('reports a file that cannot be read (%#)', async (text, found) => {
  expect(await lint({ [SETTINGS_FILE]: text })).toEqual([expect.stringContaining(`${SETTINGS_FILE}${found}`)])
})

test('passes JSON of any shape', async () => {
  expect(await lint({ [SETTINGS_FILE]: '[]' })).toEqual([])
})
