// From a file's bytes to its text, or to the reason why it has none.
import { Buffer } from 'node:buffer'
import { LIMITS, messageOf } from '../errors.ts'
import { decode, withNewlines, type Decoded } from '../text/encoding.ts'
import { blobId, hashOfId, UnavailableError } from './snapshot.ts'

export interface InputProblem {
  /** No check reports `unavailable`: such a file is a link target and no more. */
  reason: 'encoding' | 'limit' | 'unavailable'
  /** Follows the words "the file". */
  message: string
}

export interface Source extends Decoded {
  text: string
  problem?: InputProblem
  /** Whether what was read is the content that the id names, and may be cached under it. */
  isAsListed: boolean
}

const unreadable = (reason: InputProblem['reason'], message: string): Source => ({
  raw: '',
  text: '',
  encoding: 'utf-8',
  problem: { reason, message },
  isAsListed: false,
})

/** With `id`, the bytes are checked against it: a file can change between being listed and being read. */
export function loadSource(read: () => Uint8Array, id?: string): Source {
  let bytes: Uint8Array
  try {
    bytes = read()
  } catch (error) {
    if (error instanceof UnavailableError) return unreadable('unavailable', error.message)
    if (!(error instanceof Error && 'code' in error)) throw error
    return unreadable(
      'encoding',
      `cannot be read (${typeof error.code === 'string' ? error.code : messageOf(error)})`,
    )
  }
  if (bytes.length > LIMITS.bytes) return unreadable('limit', `is over ${LIMITS.bytes / 2 ** 20} MB`)
  const decoded = decode(bytes)
  if (!decoded) return unreadable('encoding', 'is binary, or in an encoding that is not marked')

  const text = withNewlines(decoded.raw)
  const has = (content: Uint8Array): boolean => blobId(content, hashOfId(id ?? '')) === id
  // Where git converts line ends or the encoding, its id is that of the file in UTF-8 with `\n`.
  return { ...decoded, text, isAsListed: id !== undefined && (has(bytes) || has(Buffer.from(text))) }
}
