// Words in a kind that are well-formed, and yet can mean nothing. Each would switch a rule off in silence.
import type { Pointer } from '../data/value.ts'
import { UserError } from '../errors.ts'
import { allowedValues, declaredKeys } from '../model/vocabulary.ts'
import type { Schema } from '../schema/schema.ts'
import { unknownWordsIn } from '../schema/unknown-words.ts'
import { nearest, quote, suggest } from '../util/wording.ts'
import type { Draft } from './kinds.ts'
import { lineOf } from './layer.ts'
import type { Origin } from './origin.ts'

/** Those in keys that the first release had, which accepted them. One in a later key is thrown. */
export function slipsIn(draft: Draft): string[] {
  const { kind, origin } = draft
  const { key = '', order = [], transitions = {}, frozen } = kind.lifecycle ?? {}
  const states = (values: readonly string[], ...steps: Pointer): string[] =>
    values.flatMap((value, index) => valueSlip(draft, key, value, origin.at('lifecycle', ...steps, index)))

  const [refusal] = [
    ...order.flatMap((level, index) => states(level, 'order', index)),
    ...(kind.when ?? []).flatMap((when, index) => [
      ...schemaSlips(when.schema, origin.at('when', index, 'schema')),
      ...when.if.flatMap((condition) => {
        const at = origin.at('when', index, 'if', condition.key)
        const values = condition.in.flatMap((value, item) =>
          valueSlip(draft, condition.key, value, at.at(item)),
        )
        return [...keySlip(draft, condition.key, at), ...values]
      }),
    ]),
  ]
  if (refusal) throw new UserError(refusal)

  return [
    ...schemaSlips(kind.schema, origin.at('schema')),
    ...Object.entries(transitions).flatMap(([from, next]) => [
      ...valueSlip(draft, key, from, origin.at('lifecycle', 'transitions', from)),
      ...states(next, 'transitions', from),
    ]),
    ...states(frozen?.in ?? [], 'frozen', 'in'),
  ]
}

function valueSlip({ kind }: Draft, key: string, value: string, origin: Origin): string[] {
  const allowed = allowedValues(kind.schema, key)
  if (!allowed || allowed.includes(value)) return []
  return [origin.say(`the schema does not let ${key} be ${quote(value)}${suggest(value, allowed)}`)]
}

/** A condition may ask about a key that is declared nowhere else, so only one that is nearly a declared one is a slip. */
function keySlip({ kind, config }: Draft, key: string, origin: Origin): string[] {
  const known = [
    ...declaredKeys(kind).map((info) => info.key),
    ...(kind.path?.keys.keys() ?? []),
    ...Object.keys(config.edges ?? {}),
  ]
  const likely = known.includes(key) ? undefined : nearest(key, known)
  return likely
    ? [origin.say(`the kind ${kind.name} declares no key ${quote(key)}; did you mean ${quote(likely)}?`)]
    : []
}

function schemaSlips(schema: Schema | undefined, origin: Origin): string[] {
  const { home, document } = origin.layer
  return (schema ? unknownWordsIn(schema) : []).map(({ path, pointer, message }) =>
    path === (document?.path ?? '')
      ? origin.at(...pointer).say(message)
      : `${path}:${lineOf(home.tree.document(path)?.data.root, pointer)}: ${message}`,
  )
}
