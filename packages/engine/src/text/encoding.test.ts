import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decode, encode } from './encoding.ts'

test('whatever decodes is written back byte for byte', () => {
  const marks = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff])
  fc.assert(
    fc.property(marks, fc.array(fc.integer({ min: 0, max: 255 })), (mark, rest) => {
      const bytes = Buffer.from([...mark, ...rest])
      const decoded = decode(bytes)
      fc.pre(decoded !== undefined)
      expect(encode(decoded)).toEqual(bytes)
    }),
    { seed: 1252, numRuns: 500 },
  )
})

test('reads and writes the marks of Windows-1252, and refuses what it lacks', () => {
  expect(decode(Buffer.from([0x93, 0x80, 0x97, 0xe4]))).toEqual({ raw: '“€—ä', encoding: 'windows-1252' })
  expect(() => encode({ raw: '→', encoding: 'windows-1252' })).toThrow('save it as UTF-8')
})

test('a stray byte in UTF-8 garbles nothing else, and is written back', () => {
  const bytes = Buffer.concat([Buffer.from('hôch 💀 '), Buffer.of(0xe9), Buffer.from(' größer')])
  expect(decode(bytes)).toEqual({ raw: 'hôch 💀 \udce9 größer', encoding: 'utf-8' })
  expect(encode(decode(bytes))).toEqual(bytes)
})

test('Windows-1252 that is UTF-8 in one place by chance is still Windows-1252', () => {
  expect(decode(encode({ raw: '„groß“', encoding: 'windows-1252' })).raw).toBe('„groß“')
})
