// The TOML parser gives no positions. So text that it has accepted is read again, for its structure only.
import { LimitError, LIMITS } from '../errors.ts'
import { locatorFor, type Locator, type Span } from '../text/span.ts'
import { remember } from '../util/memo.ts'
import type { List, Mapping, Scalar, Value } from './value.ts'

const BARE_KEY = /[\w-]+/y
const BARE_VALUE = /[^\n,\]}#]*/y

/** `text` must be valid TOML. `evaluate` gives the meaning of one string, number, boolean or date. */
export const locateToml = (text: string, evaluate: (written: string) => unknown): Mapping =>
  new Scanner(text, evaluate).document()

class Scanner {
  readonly #text: string
  readonly #evaluate: (written: string) => unknown
  readonly #locate: Locator
  /** What each table holds, since a header or a dotted key may return to it. */
  readonly #members = new Map<Mapping, Map<string, Value>>()
  #offset = 0

  constructor(text: string, evaluate: (written: string) => unknown) {
    this.#text = text
    this.#evaluate = evaluate
    this.#locate = locatorFor(text)
  }

  document(): Mapping {
    const root = tableAt(this.#locate(0))
    let current = { table: root, depth: 0 }
    while (this.#skipBlanks() !== undefined) {
      if (this.#text[this.#offset] === '[') current = this.#header(root)
      else this.#pair(current.table, current.depth)
    }
    return root
  }

  /** A table stands where its header does. */
  #header(root: Mapping): { table: Mapping; depth: number } {
    const start = this.#offset
    const isItem = this.#take('[[') || !this.#take('[')
    const keys = this.#keys()
    this.#take(isItem ? ']]' : ']')
    const at = this.#locate(start, this.#offset)
    const depth = withinLimit(keys.length)
    if (!isItem) return { table: this.#descend(root, keys, at), depth }
    const parent = this.#descend(root, keys.slice(0, -1), at)
    const list = this.#member(parent, keys.at(-1) ?? '', at, { type: 'list', items: [], ...at }) as List
    const table = tableAt(at)
    list.items.push(table)
    return { table, depth }
  }

  #pair(table: Mapping, depth: number): void {
    this.#skipBlanks()
    const start = this.#offset
    const keys = this.#keys()
    this.#take('=')
    const value = this.#value(withinLimit(depth + keys.length))
    const at = this.#locate(start, value.end)
    this.#member(this.#descend(table, keys.slice(0, -1), at), keys.at(-1) ?? '', at, value)
  }

  /** Makes the tables on the way. Of a list of tables, the last is meant. */
  #descend(from: Mapping, keys: string[], at: Span): Mapping {
    return keys.reduce((table, key) => {
      const member = this.#member(table, key, at, tableAt(at))
      return (member.type === 'list' ? member.items.at(-1) : member) as Mapping
    }, from)
  }

  /** What `table` has under `key`, which is `value` if it had nothing. */
  #member(table: Mapping, key: string, at: Span, value: Value): Value {
    const members = remember(this.#members, table, () => new Map<string, Value>())
    return remember(members, key, () => {
      table.fields.push({ key, value, ...at })
      return value
    })
  }

  #keys(): string[] {
    const keys: string[] = []
    do keys.push(isQuote(this.#skipBlanks()) ? this.#scalar().text : this.#match(BARE_KEY))
    while (this.#take('.'))
    return keys
  }

  #value(depth: number): Value {
    this.#skipBlanks()
    const at = this.#locate(this.#offset)
    if (this.#take('[')) {
      const items: Value[] = []
      for (; !this.#take(']'); this.#take(',')) items.push(this.#value(withinLimit(depth + 1)))
      return { type: 'list', items, flow: true, ...at, end: this.#offset }
    }
    if (!this.#take('{')) return this.#scalar()
    const table = tableAt(at)
    for (; !this.#take('}'); this.#take(',')) this.#pair(table, depth)
    return { ...table, flow: true, end: this.#offset }
  }

  #scalar(): Scalar {
    const start = this.#offset
    const first = this.#text[start]
    const written = isQuote(first) ? this.#string(first) : this.#match(BARE_VALUE).trimEnd()
    const meant = this.#evaluate(written)
    const at = this.#locate(start, start + written.length)
    if (typeof meant === 'string')
      return { type: 'scalar', text: meant, style: first === '"' ? 'double' : 'single', ...at }
    const typed = typeof meant === 'bigint' ? Number(meant) : (meant as number | boolean)
    // Dates, `inf` and `nan` stay text: JSON, and so the cache, has no such values.
    const isJson = typeof typed === 'boolean' || Number.isFinite(typed)
    return { type: 'scalar', text: written, ...(isJson && { typed }), ...at }
  }

  #string(quote: string): string {
    const [text, start] = [this.#text, this.#offset]
    const fence = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote
    let end = start + fence.length
    while (end < text.length && !text.startsWith(fence, end))
      end += quote === '"' && text[end] === '\\' ? 2 : 1
    // The content of a multi-line string may end in quotes.
    while (fence !== quote && text[end + fence.length] === quote) end++
    this.#offset = end + fence.length
    return text.slice(start, this.#offset)
  }

  #take(token: string): boolean {
    this.#skipBlanks()
    const isThere = this.#text.startsWith(token, this.#offset)
    if (isThere) this.#offset += token.length
    return isThere
  }

  /** Skips comments too, and returns the next character. */
  #skipBlanks(): string | undefined {
    while (this.#match(/\s+|#[^\n]*/y) !== '');
    return this.#text[this.#offset]
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#offset
    const found = pattern.exec(this.#text)?.[0] ?? ''
    this.#offset += found.length
    return found
  }
}

const tableAt = (at: Span): Mapping => ({ type: 'mapping', fields: [], ...at })

const isQuote = (character: string | undefined): character is string => character === '"' || character === "'"

function withinLimit(depth: number): number {
  if (depth > LIMITS.depth) throw new LimitError(`nests TOML more than ${LIMITS.depth} deep`)
  return depth
}
