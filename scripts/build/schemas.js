// Loading ajv and compiling a schema take a tenth of a second, which a hook would pay for every changed document.
import { createRequire } from 'node:module'
import { compileFunction } from 'node:vm'
import standalone from 'ajv/dist/standalone/index.js'
import { bundle } from './bundle.js'

const NEEDED = `
  export * from './packages/engine/src/index.ts'
  export { createAjv } from './packages/engine/src/schema/compile.ts'
  export { PRESETS } from './packages/host/src/presets.ts'`

/** By fingerprint, a validator's code for the config, and for each schema that a preset declares by default. */
export async function compiledSchemas() {
  const loaded = {}
  compileFunction((await bundle(NEEDED)).code, ['module', 'require', '__filename'])(
    loaded,
    createRequire(import.meta.url),
    '.',
  )
  const engine = loaded.exports

  const { kinds } = await engine.openRepository({
    snapshot: engine.memorySnapshot({}),
    reader: new engine.Reader(),
    variables: {},
    listings: engine.PRESETS,
    also: engine.PRESETS.map(({ name }) => name),
  })
  const ajv = engine.createAjv(false, true)
  const schemas = [
    { root: engine.closedObject(engine.CONFIG_KEYS) },
    ...kinds.flatMap((kind) => kind.schema ?? []),
  ]
  return schemas.map((schema) => [engine.fingerprintOf(schema), standalone(ajv, ajv.compile(schema.root))])
}
