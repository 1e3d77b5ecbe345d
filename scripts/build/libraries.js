// The libraries that only some runs need. Each group is one file in dist/libraries/, so an install brings none of them.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { build } from 'esbuild'

export const FOR_NODE = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  // The build for Node looks into the environment for every token.
  alias: { yaml: './node_modules/yaml/browser/index.js' },
  logLevel: 'warning',
}

/**
 * CommonJS that the launcher can also take as it is, since to wrap or decode a megabyte is to copy it.
 * It is ASCII, which esbuild does not see to in regular expressions, and as a script its value is a function.
 */
export function loadable(code) {
  const ascii = code.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
  return `((define) => this === globalThis ? define : define(module, exports, require, __filename))(function (module, exports, require, __filename) {${ascii}\n})`
}

/** Builds files for the launcher to load. Gives the files that went into them. */
export async function buildParts(options) {
  const { outputFiles, metafile } = await build({
    ...FOR_NODE,
    format: 'cjs',
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
    write: false,
    ...options,
  })
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, loadable(text))
  }
  return Object.keys(metafile.inputs)
}

/** Packages that share classes or state have to be in one group. */
const GROUPS = {
  ajv: ['ajv', 'ajv-formats'],
  glob: ['fast-glob'],
  html: ['htmlparser2'],
  lsp: ['vscode-languageserver', 'vscode-languageserver-textdocument'],
  remark: ['unified', 'remark-parse', 'remark-frontmatter', 'remark-gfm', 'remark-mdx'],
  resolve: ['import-meta-resolve'],
  script: ['@babel/parser'],
  toml: ['smol-toml'],
  yaml: ['yaml'],
}

const groupOf = (name) =>
  Object.keys(GROUPS).find((group) => GROUPS[group].some((own) => `${name}/`.startsWith(`${own}/`)))

/** `plugin` sends each import of such a library to its group's file, and `write` then builds those files. */
export function onDemand() {
  const wanted = new Map()
  const plugin = {
    name: 'libraries',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]/ }, ({ path }) => groupOf(path) && { path, namespace: 'library' })
      bundler.onLoad({ filter: /./, namespace: 'library' }, ({ path }) => {
        const group = groupOf(path)
        wanted.set(group, [...(wanted.get(group) ?? []), path])
        return { contents: `module.exports = require('./libraries/${group}.cjs')['${path}']()` }
      })
    },
  }

  /** Gives the files that went into them. */
  async function write() {
    const built = [...wanted].map(([group, names]) => {
      const contents = names
        .toSorted()
        .map((name) => `exports['${name}'] = () => require('${name}')`)
        .join('\n')
      return buildParts({ stdin: { contents, resolveDir: '.' }, outfile: `dist/libraries/${group}.cjs` })
    })
    return (await Promise.all(built)).flat()
  }
  return { plugin, write }
}

/** The notices of the packages that `inputs` lie in. */
export function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []))
  const notices = [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
    return `${name}\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : license}\n`
  })
  return ['The files of this folder hold these libraries.\n', ...notices].join('\n---\n\n')
}
