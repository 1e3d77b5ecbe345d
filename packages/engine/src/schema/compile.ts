import type { ValidateFunction } from 'ajv'
import { messageOf } from '../errors.ts'
import { ajv07, ajv2020, ajvFormats, precompiled } from '../libraries.ts'
import { once, remember } from '../util/memo.ts'
import { fingerprintOf, type JsonSchema, type Schema } from './schema.ts'

type Ajv = import('ajv/dist/core.js').default

const isDraft07 = ({ $schema }: JsonSchema): boolean =>
  typeof $schema === 'string' && /draft-0[467]/.test($schema)

/** With `source`, what it compiles can be written out as a module. */
export function createAjv(draft07: boolean, source = false): Ajv {
  // Not strict, because users' schemas carry keywords of their own. Compiling the meta-schema is left to `schemaError`.
  const options = {
    allErrors: true,
    verbose: true,
    strict: false,
    ownProperties: true,
    validateSchema: false,
    logger: false,
    code: { source },
  } as const
  const ajv = draft07 ? new (ajv07().Ajv)(options) : new (ajv2020().Ajv2020)(options)
  ajvFormats()(ajv)
  return ajv
}

const shared = { draft07: once(() => createAjv(true)), draft2020: once(() => createAjv(false)) }
const sharedAjv = (root: JsonSchema): Ajv => (isDraft07(root) ? shared.draft07() : shared.draft2020())
const validators = new Map<string, ValidateFunction>()

export function compile(schema: Schema): ValidateFunction {
  return remember(validators, fingerprintOf(schema), () => {
    const ready = precompiled(fingerprintOf(schema))
    if (ready) return ready
    const { root, referred = [] } = schema
    // Ids would clash in a shared instance as soon as a schema file has two versions.
    const ajv = referred.length > 0 || '$id' in root ? createAjv(isDraft07(root)) : sharedAjv(root)
    for (const other of referred) ajv.addSchema(other)
    return ajv.compile(root)
  })
}

/** Why a user's schema cannot be used, if it cannot. */
export function schemaError(schema: Schema): string | undefined {
  const ajv = sharedAjv(schema.root)
  try {
    for (const part of [schema.root, ...(schema.referred ?? [])]) {
      const [error] = ajv.validateSchema({ ...part, $schema: undefined }) ? [] : (ajv.errors ?? [])
      if (error) return `${error.instancePath || 'it'} ${error.message ?? 'is not valid'}`
    }
    compile(schema)
    return undefined
  } catch (error) {
    return messageOf(error).replaceAll('file:///', '')
  }
}
