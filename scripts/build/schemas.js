// Loading ajv and compiling a schema take a tenth of a second, which a hook would pay for every changed document.
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { compileFunction } from 'node:vm'
import { bundle } from './bundle.js'
import { buildParts } from './libraries.js'

const NEEDED = `
  export * from './packages/engine/src/index.ts'
  export { createAjv } from './packages/engine/src/schema/compile.ts'
  export { default as standalone } from 'ajv/dist/standalone/index.js'
  export { configSchema } from './packages/cli/src/init/config-schema.ts'
  export { PRESETS } from './packages/host/src/presets.ts'`

/** A validator for the config and for each schema that a preset declares by default, and the config's schema for editors. */
export async function writeSchemas() {
  const loaded = {}
  compileFunction((await bundle(NEEDED)).code, ['module', 'exports', 'require', '__filename']).call(
    loaded,
    loaded,
    {},
    createRequire(import.meta.url),
    '.',
  )
  const engine = loaded.exports

  const { kinds, policy } = await engine.openRepository({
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
  const validators = new Map(
    schemas.map((schema) => [`dist/validators/${engine.fingerprintOf(schema)}.cjs`, schema]),
  )
  for (const [file, { root }] of validators) writeFileSync(file, engine.standalone(ajv, ajv.compile(root)))
  // With the few helpers of ajv's that they call.
  await buildParts({
    entryPoints: [...validators.keys()],
    outdir: 'dist/validators',
    outExtension: { '.js': '.cjs' },
    allowOverwrite: true,
  })
  writeFileSync('dist/config.schema.json', await engine.configSchema(policy))
}
