import { Buffer, isUtf8 } from 'node:buffer'
import { UserError } from '../errors.ts'

export type Encoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be' | 'windows-1252'

export interface Decoded {
  /** Without a byte-order mark, and with the file's own line ends. */
  raw: string
  encoding: Encoding
}

// Bytes 0x80 to 0x9f. Node's TextDecoder reads them as Latin-1 in some releases, and has no encoder.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const [CARRIAGE_RETURN, MARK_START] = [0x0d, 0xef]

const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)

/** The same bytes, if they are UTF-8 that is its own text: without a mark, and with `\n` line ends. */
export function asPlainUtf8(bytes: Uint8Array): Buffer | undefined {
  const buffer = asBuffer(bytes)
  const isPlain = buffer[0] !== MARK_START && !buffer.includes(0) && !buffer.includes(CARRIAGE_RETURN)
  return isPlain && isUtf8(buffer) ? buffer : undefined
}

/** `undefined` for bytes that are no text. */
export function decode(bytes: Uint8Array): Decoded | undefined {
  const buffer = asBuffer(bytes)
  const mark = buffer.toString('hex', 0, 3)
  if (mark.startsWith('fffe') || mark.startsWith('feff')) {
    if (buffer.length % 2 === 1) return undefined
    const encoding = mark.startsWith('fffe') ? 'utf-16le' : 'utf-16be'
    const raw = (encoding === 'utf-16le' ? buffer : Buffer.from(buffer).swap16()).toString('utf16le', 2)
    return raw.includes('\0') ? undefined : { raw, encoding }
  }
  if (buffer.includes(0)) return undefined
  if (mark === 'efbbbf')
    return isUtf8(buffer) ? { raw: buffer.toString('utf8', 3), encoding: 'utf-8-bom' } : undefined
  if (isUtf8(buffer)) return { raw: buffer.toString(), encoding: 'utf-8' }
  const latin1 = buffer.toString('latin1')
  const mixed = asDamagedUtf8(latin1)
  if (mixed !== undefined) return { raw: mixed, encoding: 'utf-8' }
  const raw = latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80))
  return { raw, encoding: 'windows-1252' }
}

/** A byte that is no UTF-8 is held as a lone surrogate, which no valid text has, so that it is written back. */
const STRAY_BASE = 0xdc00
const STRAY = /([\udc80-\udcff])/u

/** UTF-8 into which a few other bytes were pasted. Read as Windows-1252, all of its sound letters would be garbled. */
function asDamagedUtf8(latin1: string): string | undefined {
  let validMinusInvalid = 0
  const raw = latin1.replace(
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g,
    (part) => {
      const bytes = Buffer.from(part, 'latin1')
      const isSound = isUtf8(bytes)
      validMinusInvalid += isSound ? 1 : -1
      return isSound ? bytes.toString() : String.fromCharCode(...[...bytes].map((byte) => STRAY_BASE + byte))
    },
  )
  return validMinusInvalid > 0 ? raw : undefined
}

export function encode({ raw, encoding }: Decoded): Uint8Array {
  switch (encoding) {
    case 'utf-8':
      return Buffer.concat(
        raw
          .split(STRAY)
          .map((part, index) =>
            index % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - STRAY_BASE),
          ),
      )
    case 'utf-8-bom':
      return Buffer.from(`\ufeff${raw}`)
    case 'utf-16le':
      return Buffer.from(`\ufeff${raw}`, 'utf16le')
    case 'utf-16be':
      return Buffer.from(`\ufeff${raw}`, 'utf16le').swap16()
    case 'windows-1252':
      return Buffer.from(raw.replace(/[^\0-\xff]/gu, toWindows1252), 'latin1')
  }
}

function toWindows1252(character: string): string {
  const index = WINDOWS_1252.indexOf(character)
  if (index === -1)
    throw new UserError(`it is in Windows-1252, which has no "${character}"; save it as UTF-8 first`)
  return String.fromCharCode(0x80 + index)
}

/** Checks see `\n` only, so that no line end is a special case anywhere else. */
export const withNewlines = (raw: string): string => (raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw)
