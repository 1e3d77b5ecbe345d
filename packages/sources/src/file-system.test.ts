import { expect, test } from 'vitest'
import { whenFree } from './file-system.ts'

function triesOf(...codes) {
  let tries = 0
  const rename = () => {
    const code = codes[tries++]
    if (code) throw Object.assign(new Error(code), { code })
  }
  whenFree(rename, [1, 1])
  return tries
}

test('a rename is tried again while its file is busy, and only so often', () => {
  expect(triesOf('EPERM', 'EBUSY')).toBe(3)
  expect(() => triesOf('EPERM', 'EPERM', 'EPERM')).toThrow('EPERM')
  expect(() => triesOf('ENOENT')).toThrow('ENOENT')
})
