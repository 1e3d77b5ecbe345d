// From a file's bytes to its text, or to the reason why it has none.
import { findFences } from '../data/frontmatter.ts'
import { Buffer } from 'node:buffer'
import { LIMITS, messageOf } from '../errors.ts'
import { asPlainUtf8, decode, withNewlines, type Decoded } from '../text/encoding.ts'
import { blobId, hashOfId, UnavailableError } from './snapshot.ts'

export interface InputProblem {
  /** No check reports `unavailable`: such a file is a link target and no more. */
  reason: 'encoding' | 'limit' | 'unavailable'
  /** Follows the words "the file". */
  message: string
}

type Text = Decoded & { text: string }

const NO_TEXT: Text = { raw: '', text: '', encoding: 'utf-8' }

/** The longest frontmatter that is decoded apart from its body. */
const HEAD_BYTES = 4096

/**
 * A file as it was read. Nearly all are plain UTF-8, and those are kept as bytes: most are never wanted as text, which
 * takes twice the memory.
 */
export class Source {
  readonly problem: InputProblem | undefined
  /** Whether what was read is the content that the id names, and may be cached under it. */
  readonly isAsListed: boolean
  readonly #plain: Buffer | undefined
  #text: Text | undefined

  constructor(content: Buffer | Text, isAsListed: boolean, problem?: InputProblem) {
    if (Buffer.isBuffer(content)) this.#plain = content
    else this.#text = content
    this.isAsListed = isAsListed
    this.problem = problem
  }

  get decoded(): Text {
    if (this.#text) return this.#text
    const text = this.#plain?.toString() ?? ''
    return (this.#text = { raw: text, text, encoding: 'utf-8' })
  }

  /** The text, but perhaps with each character beyond ASCII as its bytes. Offsets into it mean nothing. */
  get skim(): string {
    return this.#text?.text ?? this.#plain?.toString('latin1') ?? ''
  }

  /** The text at least to the end of its frontmatter. */
  get head(): string {
    const start = this.#plain?.toString('latin1', 0, HEAD_BYTES) ?? ''
    const end = findFences(start)?.blockEnd ?? Infinity
    return this.#plain && end < start.length ? this.#plain.toString('utf8', 0, end) : this.decoded.text
  }

  /** Lets go of the text, if it can be had again. */
  release(): void {
    if (this.#plain) this.#text = undefined
  }
}

const unreadable = (reason: InputProblem['reason'], message: string): Source =>
  new Source(NO_TEXT, false, { reason, message })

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
  const has = (content: Uint8Array): boolean => id !== undefined && blobId(content, hashOfId(id)) === id
  const plain = asPlainUtf8(bytes)
  if (plain) return new Source(plain, has(plain))

  const decoded = decode(bytes)
  if (!decoded) return unreadable('encoding', 'is binary, or in an encoding that is not marked')
  const text = withNewlines(decoded.raw)
  // Where git converts line ends or the encoding, its id is that of the file in UTF-8 with `\n`.
  return new Source({ ...decoded, text }, has(bytes) || has(Buffer.from(text)))
}
