import type { Alias, Document, Pair, ParsedNode, Scalar as YamlScalar } from 'yaml'
import { LimitError, LIMITS } from '../errors.ts'
import { yaml } from '../libraries.ts'
import type { Span } from '../text/span.ts'
import { quickYaml } from './quick-yaml.ts'
import type { Data, Field, Scalar, Value } from './value.ts'
import { asListItem, cutOffAfter, type YamlSource } from './yaml-source.ts'

const STYLES: Readonly<Record<string, Scalar['style']>> = {
  QUOTE_SINGLE: 'single',
  QUOTE_DOUBLE: 'double',
  BLOCK_FOLDED: 'block',
  BLOCK_LITERAL: 'block',
}
const TOO_DEEP = `nests YAML more than ${LIMITS.depth} deep`

/** Repeated keys are kept if `uniqueKeys` is off. Throws a `LimitError` past the limits. */
export function parseYaml(source: YamlSource, uniqueKeys: boolean): Data {
  const root = quickYaml(source, uniqueKeys)
  return root ? { root } : parseAnyYaml(source, uniqueKeys)
}

export function parseAnyYaml(source: YamlSource, uniqueKeys: boolean): Data {
  const document = yaml().parseDocument(source.text.slice(source.start, source.end), {
    // The parser would compare each key with all before it.
    uniqueKeys: false,
    prettyErrors: false,
  })
  if (document.errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION')) throw new LimitError(TOO_DEEP)
  const [error] = document.errors
  const converter = new Converter(source, document, uniqueKeys)
  const root = error ? undefined : converter.value(document.contents, 0, 0)
  // The parser's own words for this one are advice to a programmer.
  const cause = error?.code === 'MULTIPLE_DOCS' ? 'a second document starts here; keep to one' : undefined
  const fault = error ? { message: cause ?? error.message, offset: error.pos[0] } : converter.fault
  if (root && !fault) return { root }
  const at = source.locate(source.start + (fault?.offset ?? 0))
  return { problem: { reason: 'syntax', message: fault?.message ?? '', at } }
}

class Converter {
  /** What the parser lets through and yet has no value: an alias without an anchor, a repeated key. */
  fault: { message: string; offset: number } | undefined
  readonly #source: YamlSource
  readonly #document: Document.Parsed
  readonly #uniqueKeys: boolean
  #aliasedNodes = 0
  #aliasDepth = 0

  constructor(source: YamlSource, document: Document.Parsed, uniqueKeys: boolean) {
    this.#uniqueKeys = uniqueKeys
    this.#source = source
    this.#document = document
  }

  /** `offset` is where an absent node would stand. */
  value(node: ParsedNode | null, offset: number, depth: number): Value {
    if (depth > LIMITS.depth) throw new LimitError(TOO_DEEP)
    if (this.#aliasDepth > 0 && ++this.#aliasedNodes > LIMITS.aliasNodes) {
      throw new LimitError(`has YAML aliases that expand past ${LIMITS.aliasNodes} nodes`)
    }
    const { isAlias, isMap, isScalar } = yaml()
    if (node === null) return { type: 'scalar', text: '', typed: null, ...this.#span(offset, offset) }
    if (isScalar(node)) return this.#scalar(node)
    if (isAlias(node)) return this.#alias(node, depth)

    const [start, flowEnd] = node.range
    const shape = (last: Span | undefined): Span & { flow?: true } =>
      node.flow || !last
        ? { ...this.#span(start, flowEnd), flow: true }
        : { ...this.#span(start, start), end: last.end }
    if (isMap(node)) {
      if (this.#uniqueKeys) this.#findRepeatedKey(node.items)
      const fields = node.items.map((pair) => this.#field(pair, start, depth))
      return { type: 'mapping', fields, ...shape(fields.at(-1)) }
    }
    const items = node.items.map((item) => asListItem(this.value(item, start, depth + 1), this.#source.text))
    return { type: 'list', items, ...shape(items.at(-1)) }
  }

  #findRepeatedKey(pairs: readonly Pair<ParsedNode | null>[]): void {
    const seen = new Set<unknown>()
    for (const { key } of pairs) {
      if (!key || !yaml().isScalar(key)) continue
      if (seen.has(key.value)) this.fault ??= { message: 'Map keys must be unique', offset: key.range[0] }
      seen.add(key.value)
    }
  }

  #field(pair: Pair<ParsedNode | null, ParsedNode | null>, offset: number, depth: number): Field {
    const key = this.value(pair.key, offset, depth + 1)
    const value = this.value(pair.value, key.end - this.#source.start, depth + 1)
    const name = key.type === 'scalar' && key.typed !== null ? key.text : this.#written(key)
    return { key: name, value, start: key.start, end: value.end, line: key.line, column: key.column }
  }

  #scalar(node: YamlScalar.Parsed): Scalar {
    const { value, source, type = 'PLAIN' } = node
    const span = this.#span(node.range[0], node.range[1])
    const style = STYLES[type]
    const scalar: Scalar = { type: 'scalar', text: value === null ? '' : source, ...span }
    // A block scalar's range takes in the line breaks after it.
    if (style === 'block') scalar.end = span.start + this.#written(span).trimEnd().length
    if (style) scalar.style = style
    // `.inf` and `.nan` stay text: JSON, and so the cache, has no such numbers.
    if (value === null || typeof value === 'boolean' || Number.isFinite(value))
      scalar.typed = value as Scalar['typed']
    const cutOff = !style && node.comment !== undefined ? cutOffAfter(span, this.#source.text) : undefined
    if (cutOff) scalar.cutOff = cutOff
    return scalar
  }

  #alias(node: Alias.Parsed, depth: number): Value {
    const target = node.resolve(this.#document) as ParsedNode | undefined
    if (!target)
      this.fault ??= {
        message: `*${node.source} is an alias, but no anchor has that name`,
        offset: node.range[0],
      }
    this.#aliasDepth++
    const value = this.value(target ?? null, node.range[0], depth + 1)
    this.#aliasDepth--
    return { ...value, ...this.#span(node.range[0], node.range[1]) }
  }

  #span(start: number, end: number): Span {
    return this.#source.locate(this.#source.start + start, this.#source.start + end)
  }

  #written({ start, end }: Span): string {
    return this.#source.text.slice(start, end)
  }
}
