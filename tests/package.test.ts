// The packed tarball, installed outside the checkout.
import { spawnSync } from 'node:child_process'
import { cpSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { BIN, CLEAN_VARIABLES, installedProject, PROJECT_ROOT, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const node = (cwd, ...args) =>
  spawnSync(process.execPath, args, { cwd, env: CLEAN_VARIABLES, encoding: 'utf8' })

const TSC = join(PROJECT_ROOT, 'node_modules/typescript/bin/tsc')
const compile = ({ root }, file) =>
  node(root, TSC, '--strict', '--module', 'nodenext', '--lib', 'es2022', '--skipDefaultLibCheck', file)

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

  expect(compile(repo, 'own.mts')).toMatchObject({ status: 0, stdout: '' })
  expect(node(repo.root, join(modules, '.bin/agency-lint')).stdout).toBe(
    'a.md::ERROR:DEEP:deeper than 2 (line 1)\n',
  )
  const script = "console.log((await (await import('./own.mjs')).inMemory())[0].path)"
  expect(node(repo.root, '--input-type=module', '--eval', script).stdout).toBe('b.md\n')
})

const PRESET = `import { defineCheck, definePack } from 'agency-lint'

const settings = { teams: { default: ['deck'], description: 'Who may own a runbook.' } }

const owner = defineCheck({
  code: 'RUNBOOK.OWNER',
  name: 'runbooks/owner',
  tier: 'strict',
  docs: { summary: 'A team owns each runbook.' },
  each: ({ repo }) => repo.entries('runbook'),
  *judge(entry, { repo }) {
    const teams: string[] = repo.settingsOf(settings).teams
    const team = entry.value('owner')
    if (team && !teams.includes(team)) yield { message: \`ask \${teams.join(' or ')}\`, at: entry.at('owner') }
  },
})

export default definePack({
  name: 'runbooks',
  checks: [owner],
  kinds: { runbook: { files: 'runbooks/*.md', schema: { required: ['owner'] } } },
  settings,
  reports: [{ name: 'runbooks', make: (repo) => ({ json: {}, markdown: \`\${repo.entries('runbook').length} runbooks\` }) }],
  // @ts-expect-error A pack has no such key.
  report: [],
})
`

test('so does a whole preset, with a kind, a setting and a report', async () => {
  const modules = join(await installedProject(), 'node_modules')
  const repo = new Scratch({
    'runbooks.mts': PRESET,
    'agency-lint.yaml': 'plugins: [./runbooks.mjs]\nsettings: { runbooks: { teams: [deck, galley] } }\n',
    'runbooks/fire.md': '---\nowner: galley\n---\n',
    'runbooks/fog.md': '---\nowner: gulls\n---\n',
    'runbooks/leak.md': '---\ntitle: Leak\n---\n',
    '.gitignore': 'node_modules\n',
  })
  symlinkSync(modules, repo.at('node_modules'))
  expect(compile(repo, 'runbooks.mts')).toMatchObject({ status: 0, stdout: '' })

  const bin = join(modules, '.bin/agency-lint')
  const { stdout, stderr } = node(repo.root, bin)
  expect(stdout).toBe(
    'runbooks/fog.md::ERROR:RUNBOOK.OWNER:ask deck or galley (line 2)\nrunbooks/leak.md::ERROR:F.3.2:owner is missing; add it\n',
  )
  expect(stderr).toContain(
    'The plugin runbooks has the key report, which means nothing; did you mean "reports"?',
  )
  expect(node(repo.root, bin, 'report', 'runbooks').stdout).toBe('3 runbooks\n')
})

test('the links in the installed docs lead to files of the package', async () => {
  const repo = new Scratch({ 'agency-lint.yaml': 'extends: []\nignore: [fixtures]\n' })
  cpSync(join(await installedProject(), 'node_modules/agency-lint'), repo.root, { recursive: true })
  const lint = () => node(repo.root, BIN).stdout
  expect(lint()).toBe('')

  rmSync(repo.at('docs/hooks.md'))
  expect(lint()).toContain('README.md::WARN:LINK.FILE:the link "docs/hooks.md"')
})
