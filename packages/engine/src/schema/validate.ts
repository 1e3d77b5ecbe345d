import type { ErrorObject } from 'ajv'
import { asScalar, isEmpty, toPlain, valueAt, type Value } from '../data/value.ts'
import { toList } from '../util/collections.ts'
import { compile } from './compile.ts'
import { contextOf } from './context.ts'
import type { Schema, Typing } from './schema.ts'
import { SCHEMAS_BY_NAME, stepsOf } from './subschemas.ts'
import { describe, type Violation } from './violation.ts'

export interface Validated {
  /** The value as the schema saw it. */
  value: unknown
  /** At most one for each part of the value. */
  violations: Violation[]
}

/** A single value becomes a list, and then its item becomes text. */
const MOST_ROUNDS = 4

/**
 * Where a schema asks for a string can only be known by running it (`$ref`, `allOf`, `if`),
 * so each value that it refuses is offered again in the form that `typing` allows.
 */
export function validate(root: Value, schema: Schema, typing: Typing = 'written'): Validated {
  const validator = compile(schema)
  const holder = { value: toPlain(root) }
  for (let round = 0; !validator(holder.value); round++) {
    const errors = validator.errors ?? []
    const offers =
      typing === 'exact' || round === MOST_ROUNDS
        ? []
        : errors.flatMap((error) => offerFor(error, root, typing))
    if (offers.length === 0) return { value: holder.value, violations: violationsOf(errors, root) }
    for (const { steps, value } of offers.reverse()) setAt(holder, ['value', ...steps], value)
  }
  return { value: holder.value, violations: [] }
}

/** The value at `steps`. A single value that was taken for a list is its own first item. */
const writtenAt = (root: Value, steps: string[]): Value | undefined =>
  steps.reduce<Value | undefined>(
    (value, step) => valueAt(value, [step]) ?? (step === '0' ? value : undefined),
    root,
  )

function offerFor(error: ErrorObject, root: Value, typing: Typing): { steps: string[]; value: unknown }[] {
  const steps = stepsOf(error.instancePath)
  const written = writtenAt(root, steps)
  if (!written || !['type', 'enum', 'const'].includes(error.keyword)) return []
  const lenient = typing === 'lenient'
  const wanted = toList<unknown>(error.schema)
  const text = written.type === 'scalar' || lenient ? asScalar(written)?.text : undefined
  const wants = (type: string): boolean => error.keyword === 'type' && wanted.includes(type)

  if (lenient && isEmpty(written)) {
    const empty = wants('string') ? '' : wants('array') ? [] : wants('object') ? {} : undefined
    return empty === undefined ? [] : [{ steps, value: empty }]
  }
  if (!text) return []
  if (error.data !== text && (error.keyword === 'type' ? wants('string') : wanted.includes(text)))
    return [{ steps, value: text }]
  return lenient && wants('array') ? [{ steps, value: [error.data] }] : []
}

function setAt(holder: object, steps: string[], value: unknown): void {
  const parent = steps
    .slice(0, -1)
    .reduce<unknown>((inner, step) => (inner as Record<string, unknown> | undefined)?.[step], holder)
  // Defined, not assigned, so that a key named `__proto__` is a key like any other.
  if (parent instanceof Object)
    Object.defineProperty(parent, steps.at(-1) ?? '', { value, enumerable: true, configurable: true })
}

/** A step of a schema's path with the name that follows it, which may be spelt like a keyword. */
const NAMED_STEP = new RegExp(`/(${SCHEMAS_BY_NAME.join('|')})/[^/]*`, 'g')

/** That one alternative failed, or that a condition held, is nothing to act on. */
const isNoise = ({ keyword, schemaPath }: ErrorObject): boolean =>
  keyword === 'if' ||
  /\/(anyOf|oneOf)\/\d+\/|\/(propertyNames|contains)\//.test(schemaPath.replace(NAMED_STEP, ''))

function violationsOf(errors: ErrorObject[], root: Value): Violation[] {
  const conditions = errors.filter(({ keyword }) => keyword === 'if')
  const byPlace = new Map<string, Violation>()
  for (const error of errors.filter((candidate) => !isNoise(candidate))) {
    const steps = stepsOf(error.instancePath)
    const violation = describe(error, steps, writtenAt(root, steps))
    const place = JSON.stringify(violation.pointer)
    if (!byPlace.has(place)) byPlace.set(place, { ...violation, ...contextOf(error, conditions) })
  }
  return [...byPlace.values()]
}
