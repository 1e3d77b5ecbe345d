// Turns ajv's errors into sentences that name the key, the value, and what would be accepted.
import type { ErrorObject } from 'ajv'
import { fieldOf, isEmpty, NOWHERE, type Value } from '../data/value.ts'
import { bareSpan, type Span } from '../text/span.ts'
import { isRecord, toList } from '../util/collections.ts'
import { codePoints, countOf, listOf, quote, suggest } from '../util/wording.ts'

export interface Violation {
  fault: 'required' | 'unknown-key' | 'empty' | 'enum' | 'value'
  /** JSON Schema's keyword: `type`, `pattern`, `format`… */
  keyword: string
  /** Leads to the offending value, or to where the missing one belongs. */
  pointer: string[]
  /** The offending value as written, if it is a single one. */
  text?: string
  message: string
  /** The condition of the schema that asks for it, as the document meets it: `status is final`. */
  because?: string
  /** What the schema says that the value is for. */
  description?: string
  at?: Span
}

interface Params {
  missingProperty?: string
  additionalProperty?: string
  unevaluatedProperty?: string
  propertyName?: string
  limit?: number
  comparison?: string
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  array: 'a list',
  object: 'a mapping',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
  null: 'empty',
}
const FORMAT_NAMES: Readonly<Record<string, string>> = {
  date: 'a real day written YYYY-MM-DD',
  'date-time': 'a date and time such as 2026-03-05T08:00:00Z',
}
const COMPARISONS: Readonly<Record<string, string>> = {
  '<=': 'at most',
  '>=': 'at least',
  '<': 'below',
  '>': 'above',
}

/** `steps[2].name` */
export const nameOf = (pointer: readonly string[]): string =>
  pointer
    .map((step, index) => (/^\d+$/.test(step) ? `[${step}]` : index === 0 ? step : `.${step}`))
    .join('') || 'the document'

export function describe(error: ErrorObject, steps: string[], written: Value | undefined): Violation {
  const { keyword, parentSchema } = error
  const { missingProperty, additionalProperty, unevaluatedProperty } = error.params as Params
  const at = written && bareSpan(written)
  if (missingProperty !== undefined) {
    const pointer = [...steps, missingProperty]
    return { fault: 'required', keyword, pointer, message: `${nameOf(pointer)} is missing; add it`, at }
  }
  const extra = additionalProperty ?? unevaluatedProperty
  if (extra !== undefined) {
    const pointer = [...steps, extra]
    const known = Object.keys(isRecord(parentSchema?.properties) ? parentSchema.properties : {})
    const message = `${nameOf(pointer)} is not a known key${suggest(extra, known) || '; remove it'}`
    return {
      fault: 'unknown-key',
      keyword,
      pointer,
      message,
      at: bareSpan(fieldOf(written, extra) ?? at ?? NOWHERE),
    }
  }
  const isBlank = written !== undefined && isEmpty(written)
  const fault = isBlank ? 'empty' : keyword === 'enum' || keyword === 'const' ? 'enum' : 'value'
  const message = `${nameOf(steps)} ${isBlank ? 'is empty' : found(error, written)}; it must ${expected(error)}`
  return {
    fault,
    keyword,
    pointer: steps,
    ...(written?.type === 'scalar' && { text: written.text }),
    message,
    at,
  }
}

function found({ keyword, data, params }: ErrorObject, written: Value | undefined): string {
  if (keyword === 'propertyNames') return `has the key ${quote((params as Params).propertyName ?? '')}`
  if (keyword.endsWith('Length')) return `has ${countOf(codePoints(data as string), 'character')}`
  if (keyword === 'minItems' || keyword === 'maxItems')
    return `has ${countOf((data as unknown[]).length, 'item')}`
  return written?.type === 'scalar' ? `is ${quote(written.text)}` : `is a ${written?.type ?? 'value'}`
}

function expected(error: ErrorObject): string {
  const { limit = 0, comparison = '' } = error.params as Params
  const wanted = toList<unknown>(error.schema).map((item) =>
    typeof item === 'string' ? item : JSON.stringify(item),
  )
  // A schema's `title` can say in words what its pattern or its alternatives mean.
  const title = typeof error.parentSchema?.title === 'string' ? error.parentSchema.title : undefined
  switch (error.keyword) {
    case 'type':
      return `be ${listOf(
        wanted.map((type) => TYPE_NAMES[type] ?? type),
        'or',
      )}`
    case 'enum':
    case 'const':
      return `be ${listOf(wanted, 'or')}`
    case 'format':
      return `be ${FORMAT_NAMES[wanted.join()] ?? `a valid ${wanted.join()}`}`
    case 'pattern':
      return title?.includes(' ') && /^[a-z]/.test(title) ? `be ${title}` : `match ${wanted.join()}`
    case 'minLength':
      return limit === 1 ? 'have a value' : `have at least ${limit} characters`
    case 'maxLength':
      return `have at most ${countOf(limit, 'character')}`
    case 'minItems':
    case 'maxItems':
      return `have at ${error.keyword === 'minItems' ? 'least' : 'most'} ${countOf(limit, 'item')}`
    case 'not':
      return `not ${forbiddenBy(error.schema)}`
    case 'propertyNames':
      return 'have only keys that fit propertyNames'
    case 'false schema':
      return 'be left out'
    case 'anyOf':
    case 'oneOf':
      return title ? `be ${title}` : (oneOfKeys(error) ?? "fit one of the schema's alternatives")
    default:
      return comparison
        ? `be ${COMPARISONS[comparison] ?? comparison} ${limit}`
        : (error.message ?? 'must fit the schema').replace(/^must /, '').replace('NOT', 'not')
  }
}

/** Alternatives that only ask for keys. */
function oneOfKeys({ schema, keyword }: ErrorObject): string | undefined {
  const keys = toList<unknown>(schema).map((part) =>
    isRecord(part) && Object.keys(part).join() === 'required'
      ? listOf(toList(part.required).map(String))
      : '',
  )
  return keys.includes('')
    ? undefined
    : `have ${keyword === 'oneOf' ? 'just one of ' : ''}${listOf(keys, 'or')}`
}

function forbiddenBy(schema: unknown): string {
  const { title, pattern, required, type, anyOf, enum: listed, const: only } = isRecord(schema) ? schema : {}
  const either = (values: unknown, word = (value: unknown) => JSON.stringify(value)): string =>
    listOf(toList(values).map(word), 'or')
  if (typeof title === 'string') return `be ${title}`
  if (typeof pattern === 'string') return `match ${pattern}`
  if (listed !== undefined || only !== undefined) return `be ${either(listed ?? [only])}`
  if (Array.isArray(anyOf)) return either(anyOf, forbiddenBy)
  if (Array.isArray(required) && Object.keys(schema as object).length === 1)
    return `have ${listOf(required.map(String))}${required.length > 1 ? ' together' : ''}`
  if (type !== undefined && Object.keys(schema as object).length === 1)
    return `be ${either(type, (name) => TYPE_NAMES[String(name)] ?? '')}`
  return `fit ${JSON.stringify(schema)}`
}
