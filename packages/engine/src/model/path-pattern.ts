// `text/{id:number}-{slug}.md`: which files are meant, and the values that their paths hold.
import { UserError } from '../errors.ts'
import { escapeRegExp } from '../util/globs.ts'
import { quote, suggest } from '../util/wording.ts'

export interface PathValue {
  key: string
  text: string
  isNumber: boolean
  /** Where it first stands in the path. */
  offset: number
}

/** A placeholder, a choice such as `{md,mdx}`, a wildcard, or a stray brace. What is between them is literal. */
const TOKEN = /(\{[^{}/]*\}|(?<=^|\/)\*\*\/|\*+|[{}])/

type Part =
  | { type: 'value'; key: string; isNumber: boolean }
  | { type: 'literal'; text: string }
  | { type: 'wildcard'; glob: string; source: string }

export class PathPattern {
  readonly written: string
  /** Matches at least every path that fits. */
  readonly glob: string
  /** By name, whether it is a number. */
  readonly keys = new Map<string, boolean>()
  readonly #parts: Part[]
  readonly #expression: RegExp

  /** Throws a `UserError`. */
  constructor(written: string) {
    this.written = written
    this.#parts = written
      .replace(/^\.?\//, '')
      .split(TOKEN)
      .map((text, index) => (index % 2 === 0 ? { type: 'literal', text } : partOf(text)))
    const sources = this.#parts.map((part) => {
      if (part.type !== 'value') return part.type === 'literal' ? escapeRegExp(part.text) : part.source
      if (this.keys.has(part.key)) return `(?:\\${[...this.keys.keys()].indexOf(part.key) + 1})`
      this.keys.set(part.key, part.isNumber)
      return part.isNumber ? '(\\d+)' : '([^/]+?)'
    })
    this.#expression = new RegExp(`^${sources.join('')}$`, 'd')
    this.glob = this.#parts
      .map((part) => (part.type === 'literal' ? part.text : part.type === 'value' ? '*' : part.glob))
      .map((text, index) => (index % 2 === 0 ? text.replace(/[\\()[\]?!+@|]/g, '\\$&') : text))
      .join('')
  }

  /** `undefined` if the path does not fit. */
  valuesIn(path: string): PathValue[] | undefined {
    const match = this.#expression.exec(path)
    if (!match) return undefined
    return [...this.keys].map(([key, isNumber], index) => ({
      key,
      isNumber,
      text: match[index + 1] ?? '',
      offset: match.indices?.[index + 1]?.[0] ?? 0,
    }))
  }

  /** The path that has these values. `undefined` if a wildcard leaves it open. */
  fill(valueOf: (key: string) => string): string | undefined {
    const texts = this.#parts.map((part) => {
      if (part.type !== 'wildcard') return part.type === 'literal' ? part.text : valueOf(part.key)
      return part.glob === '**/' ? '' : /^\{([^,]*)/.exec(part.glob)?.[1]
    })
    return texts.includes(undefined) ? undefined : texts.join('')
  }
}

function partOf(token: string): Part {
  if (token.startsWith('*'))
    return token.endsWith('/')
      ? { type: 'wildcard', glob: token, source: '(?:[^/]+/)*' }
      : { type: 'wildcard', glob: '*', source: '[^/]*' }
  const inner = token.slice(1, -1)
  if (inner.includes(','))
    return { type: 'wildcard', glob: token, source: `(?:${inner.split(',').map(escapeRegExp).join('|')})` }
  const [key = '', type] = inner.split(/:(.*)/).map((half) => half.trim())
  if (key === '') throw new UserError(`has a stray ${quote(token)}; write {name} or {name:number}`)
  if (type !== undefined && type !== 'number')
    throw new UserError(`gives ${key} the type ${quote(type)}${suggest(type, ['number'])}`)
  return { type: 'value', key, isNumber: type !== undefined }
}

/** `007` is `7`. Any other text stays as it is. */
export const asNumber = (text: string): string => text.replace(/^0+(?=\d+$)/, '')

export const agrees = ({ text, isNumber }: PathValue, stated: string): boolean =>
  isNumber ? asNumber(text) === asNumber(stated) : text === stated
