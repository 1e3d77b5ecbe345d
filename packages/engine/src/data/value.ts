// What YAML, JSON and TOML are all read into: plain data that knows where it stands and how it was written.
import { bareSpan, type Span } from '../text/span.ts'

export type Value = Scalar | List | Mapping

export interface Scalar extends Span {
  type: 'scalar'
  /** As written, with quotes and escapes resolved: `007` stays `007`. Empty for null. */
  text: string
  /** What the format makes of it, where that is no string. */
  typed?: number | boolean | null
  /** Absent for a plain value. */
  style?: 'single' | 'double' | 'block'
  /** The rest of the line, where a `#` with no blank after it cut a plain value short. */
  cutOff?: string
}

export interface List extends Span {
  type: 'list'
  items: Value[]
  /** Written in brackets. */
  flow?: true
}

export interface Mapping extends Span {
  type: 'mapping'
  /** In source order, repeated keys included. */
  fields: Field[]
  /** Written in braces. */
  flow?: true
  /** For a list item such as `- a.py: new`: the text that its author probably meant. */
  asText?: string
}

/** Spans the key and its value. */
export interface Field extends Span {
  key: string
  value: Value
  /** Why YAML rejected the entry, if it was read line by line instead. */
  recovered?: string
}

export interface DataProblem {
  reason: 'absent' | 'syntax' | 'limit'
  message: string
  at?: Span
}

/** A document's frontmatter, or the whole of a data file. */
export type Data = { root: Value; problem?: undefined } | { root?: undefined; problem: DataProblem }

/** The keys and list positions that lead to a value. */
export type Pointer = readonly (string | number)[]

export const NOWHERE: Span = { start: 0, end: 0, line: 1, column: 1 }

/** Of a repeated key, the last counts. */
export const fieldOf = (value: Value | undefined, key: string): Field | undefined =>
  value?.type === 'mapping' ? value.fields.findLast((field) => field.key === key) : undefined

export function valueAt(root: Value | undefined, pointer: Pointer): Value | undefined {
  return pointer.reduce(
    (value, step) =>
      value?.type === 'list' ? value.items[Number(step)] : fieldOf(value, String(step))?.value,
    root,
  )
}

/** No value, blank text, or a list without items. */
export const isEmpty = (value: Value): boolean =>
  value.type === 'scalar' ? value.text.trim() === '' : value.type === 'list' && value.items.length === 0

/** The value as a scalar, if it is one or reads as one. */
export function asScalar(value: Value): Scalar | undefined {
  if (value.type === 'scalar') return value
  if (value.type === 'list' || value.asText === undefined) return undefined
  return {
    type: 'scalar',
    text: value.asText,
    start: value.start,
    end: value.end,
    line: value.line,
    column: value.column,
  }
}

/** The value as JSON would hold it, each scalar turned into `convert(scalar)`: by default, its typed value. */
export function toPlain(value: Value, convert: (scalar: Scalar) => unknown = typedValue): unknown {
  if (value.type === 'scalar') return convert(value)
  if (value.type === 'list') return value.items.map((item) => toPlain(item, convert))
  return Object.fromEntries(value.fields.map((field) => [field.key, toPlain(field.value, convert)]))
}

const typedValue = (scalar: Scalar): unknown => (scalar.typed === undefined ? scalar.text : scalar.typed)

/** The other way: for readers that take records from tables or prose. Every part stands at `at`. */
export function fromPlain(plain: unknown, at: Span = NOWHERE): Value {
  const span = bareSpan(at)
  if (Array.isArray(plain)) return { type: 'list', items: plain.map((item) => fromPlain(item, at)), ...span }
  if (typeof plain === 'string') return { type: 'scalar', text: plain, ...span }
  if (plain instanceof Date) return { type: 'scalar', text: plain.toISOString(), ...span }
  if (typeof plain === 'number' || typeof plain === 'boolean' || typeof plain === 'bigint') {
    return {
      type: 'scalar',
      text: String(plain),
      typed: typeof plain === 'bigint' ? Number(plain) : plain,
      ...span,
    }
  }
  if (plain === null || plain === undefined) return { type: 'scalar', text: '', typed: null, ...span }
  const given = Object.entries(plain).filter(([, value]) => value !== undefined)
  return {
    type: 'mapping',
    fields: given.map(([key, value]) => ({ key, value: fromPlain(value, at), ...span })),
    ...span,
  }
}
