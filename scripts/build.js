// Bundles the workspaces into dist/. Each command and preset is a chunk that loads only when it is used.
import { createHash } from 'node:crypto'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'
import glob from 'fast-glob'
import typescript from 'typescript'
import { precompileSchemas } from './precompile.js'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

/** Changes with any source or dependency, so that no build reads what another one cached. */
function buildId() {
  const hash = createHash('sha1').update(JSON.stringify(manifest))
  const sources = glob.sync('{packages,rules}/*/src/**', { ignore: ['**/*.test.ts'] })
  for (const file of sources.sort()) hash.update(readFileSync(file))
  return hash.digest('hex').slice(0, 12)
}

rmSync('dist', { recursive: true, force: true })
await build({
  entryPoints: { cli: 'packages/cli/src/bin.ts', index: 'packages/api/src/index.ts' },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
  define: { BUILD: JSON.stringify({ version: manifest.version, id: buildId() }) },
  logLevel: 'warning',
})

await precompileSchemas('dist/validators')

// What `graph --format html` writes into its page. The script runs in a browser, and gets cytoscape as a global.
await build({
  entryPoints: ['main.ts', 'page.css', 'body.html'].map((name) => `packages/viewer/src/page/${name}`),
  outdir: 'dist/page',
  bundle: true,
  format: 'iife',
  target: 'es2024',
  loader: { '.html': 'copy' },
  logLevel: 'warning',
})

// The public types name nothing of the engine's, so these two files are all that users' compilers need.
for (const name of ['index', 'types']) {
  const { outputText } = typescript.transpileDeclaration(
    readFileSync(`packages/api/src/${name}.ts`, 'utf8'),
    {},
  )
  writeFileSync(`dist/${name}.d.ts`, outputText.replaceAll('./types.ts', './types.js'))
}
