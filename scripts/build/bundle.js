// All workspaces in one CommonJS file. Each command and preset in it is evaluated only when it is used.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { build } from 'esbuild'
import { FOR_NODE, loadable } from './libraries.js'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

/** Stands for the bundle's own hash until that is known. */
const ID_MARK = '<bundle id>'

/** satteri's JavaScript is bundled, but its native part has to be found from where the package is installed. */
const nativeFromPackage = {
  name: 'satteri',
  setup(plugin) {
    plugin.onLoad({ filter: /satteri[\\/]index\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', 'urlOfPackage("satteri")'),
    }))
  },
}

/** `require.resolve` would first load Node's resolver of `exports`, which takes longer than the library itself. */
const URL_OF_PACKAGE = `(name) => {
  const { existsSync, realpathSync } = require('node:fs')
  const file = require.resolve.paths(name).map((folder) => folder + '/' + name + '/index.js').find(existsSync)
  return urlOf(file ? realpathSync.native(file) : require.resolve(name))
}`

/** What every lint needs is bundled in, since loading a library's many files takes longer than using it. */
export async function bundle(entry, plugins = []) {
  const { outputFiles, metafile } = await build({
    ...FOR_NODE,
    stdin: { contents: entry, resolveDir: '.' },
    format: 'cjs',
    write: false,
    // Every run reads the file and its bytecode. A profile needs the names.
    ...(process.env.KEEP_NAMES ? { minifyWhitespace: true } : { minify: true }),
    lineLimit: 200,
    metafile: true,
    external: [
      ...Object.keys(manifest.dependencies),
      './libraries/*',
      './import-module.cjs',
      ...(existsSync('node_modules/satteri') ? [] : ['satteri']),
    ],
    supported: { 'dynamic-import': false },
    plugins: [nativeFromPackage, ...plugins],
    banner: {
      js: `'use strict';const urlOf=(path)=>require('node:url').pathToFileURL(path).href,urlOfPackage=${URL_OF_PACKAGE},bundleUrl=urlOf(__filename);`,
    },
    define: {
      'import.meta.url': 'bundleUrl',
      BUILD: JSON.stringify(JSON.stringify({ version: manifest.version, id: ID_MARK })),
    },
  })
  const code = loadable(outputFiles[0].text)
  const id = createHash('sha1').update(code).update(JSON.stringify(manifest)).digest('hex').slice(0, 12)
  return { id, code: code.replace(ID_MARK, id), inputs: Object.keys(metafile.inputs) }
}
