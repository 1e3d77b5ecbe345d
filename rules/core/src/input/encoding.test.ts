import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './encoding.ts'

const { lint } = tester(check)
const TEXT = '# Fähre\r\n'

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
])('reads %s', async (_, bytes) => {
  expect(await lint({ 'a.md': bytes })).toEqual([])
})

test('reports a binary document, but no other binary file', async () => {
  const bytes = Buffer.from([0x89, 0x50, 0, 0])
  expect(await lint({ 'a.md': bytes, 'a.png': bytes })).toEqual([
    'a.md the file is binary, or in an encoding that is not marked; it must be readable text, best in UTF-8',
  ])
})

test('leaves a document that is past a limit to input/limit', async () => {
  expect(await lint({ 'a.md': `${'> '.repeat(300)}a\n` })).toEqual([])
})
