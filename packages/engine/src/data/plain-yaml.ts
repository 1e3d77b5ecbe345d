// Most frontmatter is `key: value` lines and lists of `- value` lines. Such a block is read straight from the lexer's
// tokens, at a third of the cost of a YAML document. Anything else is left to that, and a test holds the two equal.
import type { ScalarTag } from 'yaml'
import { yaml } from '../libraries.ts'
import { once } from '../util/memo.ts'
import type { Field, List, Mapping, Scalar, Value } from './value.ts'
import type { YamlSource } from './yaml.ts'

/** The lexer's marks for the start of a document and of a plain scalar. They stand for no text. */
const DOCUMENT = '\x02'
const PLAIN = '\x1f'
/** YAML refuses a longer one. */
const LONGEST_KEY = 1000

const typedTags = once(() =>
  new (yaml().Schema)({}).tags.filter(
    (tag): tag is ScalarTag => tag.default === true && tag.test !== undefined,
  ),
)

/** `undefined` unless the block is that plain. */
export function readPlainMapping(source: YamlSource): Mapping | undefined {
  const tokens = new Tokens(source)
  const fields: Field[] = []
  if (!tokens.skip(DOCUMENT)) return undefined
  do {
    const key = tokens.scalar()
    if (!key || key.text.length > LONGEST_KEY || !tokens.skip(':')) return undefined
    const value = tokens.skip('\n') ? tokens.blockList() : tokens.restOfLine()
    if (!value) return undefined
    fields.push({
      key: key.text,
      value,
      start: key.start,
      end: value.end,
      line: key.line,
      column: key.column,
    })
  } while (!tokens.isDone)
  return { type: 'mapping', fields, ...source.locate(source.start, fields.at(-1)?.end) }
}

class Tokens {
  readonly #source: YamlSource
  readonly #tokens: string[]
  #index = 0
  #offset: number

  constructor(source: YamlSource) {
    this.#source = source
    this.#tokens = [...new (yaml().Lexer)().lex(source.text.slice(source.start, source.end))]
    this.#offset = source.start
  }

  get isDone(): boolean {
    return this.#index === this.#tokens.length
  }

  skip(token: string): boolean {
    if (this.#tokens[this.#index] !== token) return false
    this.#index++
    if (token !== DOCUMENT && token !== PLAIN) this.#offset += token.length
    return true
  }

  /** One blank, a scalar or `[]`, and the end of the line. */
  restOfLine(): Value | undefined {
    const start = this.#offset + 1
    if (!this.skip(' ')) return undefined
    const value = this.skip('[') ? this.#emptyList(start) : this.scalar()
    return this.skip('\n') ? value : undefined
  }

  blockList(): List | undefined {
    const indent = this.#tokens[this.#index] ?? ''
    const start = this.#offset + indent.length
    const items: Value[] = []
    if (indent !== '  ') return undefined
    while (this.skip(indent)) {
      const item = this.skip('-') ? this.restOfLine() : undefined
      if (!item) return undefined
      items.push(item)
    }
    return { type: 'list', items, ...this.#source.locate(start, items.at(-1)?.end) }
  }

  scalar(): Scalar | undefined {
    const isPlain = this.skip(PLAIN)
    const [start, source = ''] = [this.#offset, this.#tokens[this.#index]]
    const style = isPlain
      ? undefined
      : source.startsWith('"')
        ? 'double'
        : source.startsWith("'")
          ? 'single'
          : null
    if (style === null || source === '' || source.includes('\n')) return undefined
    this.skip(source)

    const errors: unknown[] = []
    const type = style ? (`${style}-quoted-scalar` as const) : 'scalar'
    const { value: text } = yaml().CST.resolveAsScalar(
      { type, source, offset: 0, indent: 0 },
      true,
      (...error) => errors.push(error),
    )
    // Numbers, booleans and null are rare, and have rules of their own.
    if (errors.length > 0 || (isPlain && typedTags().some(({ test }) => test?.test(text)))) return undefined
    return { type: 'scalar', text, ...this.#source.locate(start, this.#offset), ...(style && { style }) }
  }

  #emptyList(start: number): List | undefined {
    return this.skip(']')
      ? { type: 'list', items: [], ...this.#source.locate(start, this.#offset), flow: true }
      : undefined
  }
}
