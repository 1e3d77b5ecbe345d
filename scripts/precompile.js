// Loading ajv and compiling a schema take a tenth of a second, which a hook would pay for every changed document.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import standalone from 'ajv/dist/standalone/index.js'
import { build } from 'esbuild'

const NEEDED = `
  export * from './packages/engine/src/index.ts'
  export { createAjv } from './packages/engine/src/schema/compile.ts'
  export { PRESETS } from './packages/presets/src/index.ts'`

/** Writes a validator for the config, and for each schema that a preset declares under its default settings. */
export async function precompileSchemas(folder) {
  const outfile = resolve(folder, 'engine.js')
  mkdirSync(folder, { recursive: true })
  await build({
    stdin: { contents: NEEDED, resolveDir: '.' },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['picomatch'],
  })
  const engine = await import(pathToFileURL(outfile))
  rmSync(outfile)

  const { PRESETS: listings } = engine
  const options = {
    snapshot: engine.memorySnapshot({}),
    reader: new engine.Reader(),
    today: '',
    variables: {},
    listings,
  }
  const { kinds } = await engine.openRepository({ ...options, also: listings.map(({ name }) => name) })
  const ajv = engine.createAjv(false, true)
  for (const schema of [
    { root: engine.closedObject(engine.CONFIG_KEYS) },
    ...kinds.flatMap((kind) => kind.schema ?? []),
  ]) {
    writeFileSync(
      resolve(folder, `${engine.fingerprintOf(schema)}.cjs`),
      standalone(ajv, ajv.compile(schema.root)),
    )
  }
}
