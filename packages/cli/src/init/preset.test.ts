import { PRESETS } from '@agency-lint/host'
import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const STARTED = PRESETS.filter(({ loadStarter }) => loadStarter).map(({ name }) => name)
const folder = (files) => new Scratch({ 'README.md': '# Ferry\n', ...files }, { git: false })

async function expectClean(repo, ...presets) {
  const { findings, summary } = JSON.parse((await repo.run(['--strict', '--format', 'json'])).stdout)
  expect({ findings, notes: summary.notes }).toEqual({ findings: [], notes: [] })
  expect(summary.presets).toEqual(expect.arrayContaining(presets))
  expect(summary.files).toBeGreaterThan(1)
}

test.each(STARTED)('%s says that it finds nothing, and lints clean once it is started', async (name) => {
  const repo = folder({ 'agency-lint.yaml': `extends: [${name}]\n` })
  expect((await repo.run()).stderr).toMatch(new RegExp(`${name} matches no file: .*init --preset ${name}\``))
  expect((await repo.run(['init', '--preset', name])).status).toBe(0)
  await expectClean(repo, name)
  expect((await repo.run(['init', '--preset', name])).stdout).not.toMatch(/created|updated/)
})

test('all presets can be started at once, with a new config', async () => {
  const repo = folder()
  await repo.run(['init', '--preset', ...STARTED])
  await expectClean(repo, ...STARTED)
})

test('the settings say where the files go, and what is there stays', async () => {
  const repo = folder({
    'agency-lint.yaml':
      'settings:\n  work-pool: { root: pool }\n  team-board: { dialect: plain, dir: board }\n',
    'package.json': '{ "workspaces": ["packages/*"] }\n',
    'packages/kiosk/package.json': '{ "name": "@quay/kiosk" }\n',
    'pool/glossary.md': 'Ours.\n',
  })
  await repo.run(['init', '--preset', 'work-pool', '--preset', 'team-board'])
  expect(repo.read('pool/glossary.md')).toBe('Ours.\n')
  expect(['pool/inner-context/kiosk/decisions.md', 'board/tasks/task-001.json'].every(repo.has, repo)).toBe(
    true,
  )
  await expectClean(repo, 'work-pool', 'team-board')
})

test.each([
  ['yaml', '\uFEFF# ours\r\nextends: [ adr ] # why\r\n', '\uFEFF# ours\r\nextends: [ adr, audit ] # why\r\n'],
  ['yml', 'extends:\n- "adr"\n\nignore: [a]', 'extends:\n- "adr"\n- "audit"\n\nignore: [a]'],
  ['json', '{"extends":["adr"]}', '{"extends":["adr", "audit"]}'],
  ['yaml', '# extends: [adr]\n', /^# extends: \[adr\]\n+extends:[^]*audit/],
])('only the name is added to a config: %s %j', async (extension, before, after) => {
  const path = `agency-lint.${extension}`
  const repo = folder({ [path]: before })
  await repo.run(['init', '--preset', 'audit'])
  expect(repo.read(path)).toEqual(typeof after === 'string' ? after : expect.stringMatching(after))
})

test('what was detected stays on', async () => {
  const repo = folder({ 'agency-lint.yaml': 'ignore: [old]\n' })
  await repo.run(['new', 'adr', '--slug', 'utc', '--summary', 'Use UTC'])
  await repo.run(['init', '--preset', 'audit'])
  await expectClean(repo, 'adr', 'audit')
})

test('a dry run and an unknown preset write nothing', async () => {
  const repo = folder()
  expect((await repo.run(['init', '--preset', 'audit', '--dry-run'])).stdout).toContain('ledger.jsonl')
  expect(await repo.run(['init', '--preset', 'audti'])).toMatchObject({ status: 2 })
  expect(['.agency', 'agency-lint.yaml'].some(repo.has, repo)).toBe(false)
})
