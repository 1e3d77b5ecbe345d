// `yaml` is the parser of record. js-yaml is many times faster but tells less, so it reads only what most frontmatter
// is made of: a mapping of one-line and block scalars, and of lists and mappings of those. A test compares the two.
import {
  COLLECTION_STYLE,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml'
import { lineEnd, type Span } from '../text/span.ts'
import type { Field, List, Mapping, Scalar, Value } from './value.ts'
import { asListItem, cutOffAfter, type YamlSource } from './yaml-source.ts'

/** The parsers may differ on these: tabs and odd characters, `?` as a key's mark, and a comment with no blank before it. */
const UNUSUAL = /[^\n -~\xa0-\u2027\u202a-\ufefe\uff00-\uffff]|\?\s|["'\]]#|^ *(?:---|\.\.\.|%)/m
const BLOCK = /^[|>]-?\n +\S/
const DEEPEST = 20
const LONGEST_KEY = 200

/** The plain scalars of YAML's core schema that are no strings. */
const NUMBER = /^(?:[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|0o[0-7]+|0x[\da-fA-F]+)$/
const WORD = /^(?:(~|null|Null|NULL)|(true|True|TRUE)|false|False|FALSE)$/

class Unusual extends Error {}

/** `undefined` for anything else, valid or not, and with `uniqueKeys` for a repeated key. */
export function quickYaml(source: YamlSource, uniqueKeys: boolean): Mapping | undefined {
  const block = source.text.slice(source.start, source.end)
  if (UNUSUAL.test(block)) return undefined
  try {
    return new EventReader(source, block, uniqueKeys).root()
  } catch {
    return undefined
  }
}

function demand(isUsual: unknown): asserts isUsual {
  if (!isUsual) throw new Unusual()
}

class EventReader {
  readonly #source: YamlSource
  readonly #block: string
  readonly #events: Event[]
  readonly #uniqueKeys: boolean
  /** The first event opens the document. */
  #next = 1

  constructor(source: YamlSource, block: string, uniqueKeys: boolean) {
    this.#uniqueKeys = uniqueKeys
    this.#source = source
    this.#block = block
    this.#events = parseEvents(block, { maxDepth: DEEPEST })
  }

  root(): Mapping {
    const root = this.#value()
    demand(root.type === 'mapping' && root.column === 1 && this.#next === this.#events.length - 1)
    return root
  }

  #value(): Value {
    const event = this.#events[this.#next++]
    demand(event && 'tagStart' in event && event.tagStart < 0 && event.anchorStart < 0)
    if (event.type === EVENT_ID.SCALAR) return this.#scalar(event)
    return event.type === EVENT_ID.MAPPING ? this.#mapping(event) : this.#list(event)
  }

  /** Takes the event that closes a collection, if that is next. */
  #closes(): boolean {
    const isEnd = this.#events[this.#next]?.type === EVENT_ID.POP
    if (isEnd) this.#next++
    return isEnd
  }

  #mapping({ start, style }: MappingEvent): Mapping {
    demand(style === COLLECTION_STYLE.BLOCK)
    const fields: Field[] = []
    const keys = new Set<string>()
    const at = this.#span(start, start)
    while (!this.#closes()) {
      const key = this.#value()
      demand(key.type === 'scalar' && !('typed' in key) && !key.style && key.text.length < LONGEST_KEY)
      demand(this.#source.text[key.end] === ':' && (!this.#uniqueKeys || keys.size < keys.add(key.text).size))
      // js-yaml lets a key follow a list on its line.
      demand(key.column === at.column)
      const value = this.#blockScalarAfter(key) ?? this.#value()
      fields.push({
        key: key.text,
        value,
        start: key.start,
        end: value.end,
        line: key.line,
        column: key.column,
      })
    }
    return { type: 'mapping', fields, ...at, end: fields.at(-1)?.end ?? 0 }
  }

  #list({ start, style }: SequenceEvent): List {
    const items: Value[] = []
    while (!this.#closes()) items.push(asListItem(this.#value(), this.#source.text))
    const at = this.#span(start, start)
    const last = items.at(-1)?.end ?? at.start + 1
    if (style === COLLECTION_STYLE.BLOCK) return { type: 'list', items, ...at, end: last }
    const { text } = this.#source
    const end = text.indexOf(']', last) + 1
    demand(end > 0 && end <= lineEnd(text, at.start) && items.every(({ type }) => type === 'scalar'))
    return { type: 'list', items, ...at, end, flow: true }
  }

  #scalar(event: ScalarEvent): Scalar {
    const { valueStart, valueEnd, style } = event
    demand(valueStart >= 0 && valueEnd <= lineEnd(this.#block, valueStart))
    const text = getScalarValue(this.#block, event)
    if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED) {
      const quotes = style === SCALAR_STYLE.SINGLE_QUOTED ? 'single' : 'double'
      return { type: 'scalar', text, ...this.#span(valueStart - 1, valueEnd + 1), style: quotes }
    }
    demand(style === SCALAR_STYLE.PLAIN)
    const word = WORD.exec(text)
    const scalar: Scalar = {
      type: 'scalar',
      text: word?.[1] ? '' : text,
      ...this.#span(valueStart, valueEnd),
    }
    if (word) scalar.typed = word[1] ? null : word[2] !== undefined
    else if (NUMBER.test(text) && Number.isFinite(Number(text))) scalar.typed = Number(text)
    const cutOff = this.#block[valueEnd] === ' ' ? cutOffAfter(scalar, this.#source.text) : undefined
    if (cutOff) scalar.cutOff = cutOff
    return scalar
  }

  #blockScalarAfter(key: Span): Scalar | undefined {
    const event = this.#events[this.#next]
    const { start: offset, text } = this.#source
    const start = key.end + 2
    if (event?.type !== EVENT_ID.SCALAR || !'|>'.includes(text.charAt(start))) return undefined
    const written = text.slice(start, offset + event.valueEnd).trimEnd()
    demand(text[start - 1] === ' ' && BLOCK.test(written) && !/^ +$/m.test(this.#block))
    this.#next++
    const at = this.#source.locate(start, start + written.length)
    return { type: 'scalar', text: getScalarValue(this.#block, event), ...at, style: 'block' }
  }

  #span(start: number, end: number): Span {
    return this.#source.locate(this.#source.start + start, this.#source.start + end)
  }
}
