// Builds dist/, which is all that the package runs.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'
import typescript from 'typescript'
import { bundle } from './build/bundle.js'
import { FOR_NODE, licencesOf, onDemand } from './build/libraries.js'
import { writeSchemas } from './build/schemas.js'

const CYTOSCAPE = 'node_modules/cytoscape/dist/cytoscape.min.js'

rmSync('dist', { recursive: true, force: true })
mkdirSync('dist/validators', { recursive: true })

const libraries = onDemand()
const { id, code, inputs } = await bundle(
  `
  export const run = async () => (await import('./packages/cli/src/bin.ts')).run()
  export const loadApi = () => import('./packages/api/src/runs.ts')`,
  [libraries.plugin],
)
writeFileSync('dist/main.cjs', code)
writeFileSync('dist/LICENSES.txt', licencesOf([...inputs, ...(await libraries.write()), CYTOSCAPE]))
copyFileSync('packages/host/src/plugins/import-module.cjs', 'dist/import-module.cjs')
await writeSchemas()

// The two ways in: the command, and the API.
await build({
  ...FOR_NODE,
  entryPoints: ['packages/cli/src/launch.ts'],
  outfile: 'dist/cli.cjs',
  format: 'cjs',
  define: { BUNDLE_ID: JSON.stringify(id) },
})
await build({
  ...FOR_NODE,
  entryPoints: ['packages/api/src/index.ts'],
  outfile: 'dist/index.js',
  format: 'esm',
  plugins: [
    {
      name: 'runs',
      setup: (plugin) =>
        plugin.onResolve({ filter: /^\.\/runs\.ts$/ }, () => ({ path: './runs.js', external: true })),
    },
  ],
})
writeFileSync(
  'dist/runs.js',
  `import main from './main.cjs'\nexport const { lintFolder, lintFiles, testCheck } = await main.loadApi()\n`,
)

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

copyFileSync(CYTOSCAPE, 'dist/page/cytoscape.js')

// The public types name nothing of the engine's, so these two files are all that users' compilers need.
for (const name of ['index', 'types']) {
  const { outputText } = typescript.transpileDeclaration(
    readFileSync(`packages/api/src/${name}.ts`, 'utf8'),
    {},
  )
  writeFileSync(`dist/${name}.d.ts`, outputText.replaceAll('./types.ts', './types.js'))
}
