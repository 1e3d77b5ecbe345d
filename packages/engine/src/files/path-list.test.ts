import { expect, test } from 'vitest'
import { FileTree, listedIn, memorySnapshot, Reader } from '../index.ts'

const listOf = (text) => new FileTree(memorySnapshot({ list: text }), new Reader()).document('list')

test.each([
  ['  a.sh  \r\nb.sh', 'a.sh', true],
  ['a.sh', 'x/a.sh', false],
  ['#a.sh', '#a.sh', false],
  ['a.sh # kept', 'a.sh', false],
  ['kept/', 'kept/z/a.sh', true],
  ['k*/', 'kept/a.sh', true],
  ['kept', 'kept/a.sh', false],
  ['*.sh\n!a.sh', 'a.sh', true],
  ['./a.sh\n/a.sh', 'a.sh', false],
])('%j on %s is %s', (text, path, expected) => {
  expect(listedIn(listOf(text))(path)).toBe(expected)
})

test('an absent file lists nothing', () => {
  expect(listedIn(undefined)('a.sh')).toBe(false)
})
