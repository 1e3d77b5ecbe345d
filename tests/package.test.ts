// The packed tarball, installed outside the checkout.
import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, symlinkSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { BIN, CLEAN_VARIABLES, installedProject, PROJECT_ROOT, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const node = (cwd, ...args) =>
  spawnSync(process.execPath, args, { cwd, env: CLEAN_VARIABLES, encoding: 'utf8' })

const PLUGIN = `import { defineCheck, definePack, lintFiles, type Finding } from 'agency-lint'

const depth = defineCheck({
  code: 'DEEP',
  name: 'own/depth',
  tier: 'strict',
  docs: { summary: 'Headings are shallow.' },
  options: { most: { default: 2, description: 'The deepest level.' } },
  each: ({ repo }) => repo.documents('*.md'),
  *judge({ tree }, { options }) {
    // @ts-expect-error An option has the type of its default.
    const wrong: string = options.most
    for (const node of tree.children) if (node.type === 'heading' && node.depth > options.most) yield { message: \`deeper than \${wrong}\`, at: node }
  },
})
const pack = definePack({ name: 'own', checks: [depth] })
export default pack
export const inMemory = async (): Promise<Finding[]> => (await lintFiles({ 'b.md': '#### B' }, { packs: [pack] })).findings
`

test('a plugin written against the packed types type-checks, and runs from the command and from the API', async () => {
  const modules = join(await installedProject(), 'node_modules')
  const repo = new Scratch({
    'own.mts': PLUGIN,
    'agency-lint.yaml': 'plugins: [./own.mjs]\n',
    'a.md': '### A\n',
    '.gitignore': 'node_modules\n',
  })
  symlinkSync(modules, repo.at('node_modules'))

  const tsc = join(PROJECT_ROOT, 'node_modules/typescript/bin/tsc')
  expect(
    node(repo.root, tsc, '--strict', '--module', 'nodenext', '--lib', 'es2022', 'own.mts'),
  ).toMatchObject({ status: 0, stdout: '' })
  expect(node(repo.root, join(modules, '.bin/agency-lint')).stdout).toBe(
    'a.md::ERROR:DEEP:deeper than 2 (line 1)\n',
  )
  const script = "console.log((await (await import('./own.mjs')).inMemory())[0].path)"
  expect(node(repo.root, '--input-type=module', '--eval', script).stdout).toBe('b.md\n')
})

test('damaged bytecode is replaced, and changes no result', () => {
  const repo = new Scratch({ 'a.md': '[b](b.md)\n', '.gitignore': 'dist\nnode_modules\n' })
  cpSync(join(BIN, '..'), repo.at('dist'), { recursive: true, filter: (path) => !path.includes('.bytecode') })
  symlinkSync(join(PROJECT_ROOT, 'node_modules'), repo.at('node_modules'))
  const bytecode = () => readdirSync(repo.at('dist')).filter((name) => name.includes('.bytecode'))

  const { stdout } = node(repo.root, 'dist/cli.cjs')
  const [file] = bytecode()
  truncateSync(repo.at(`dist/${file}`), 1000)
  expect(stdout).toContain('LINK.FILE')
  expect(node(repo.root, 'dist/cli.cjs').stdout).toBe(stdout)
  expect([bytecode(), repo.read(`dist/${file}`).length > 1000]).toEqual([[file], true])
})
