// What version 0.1 offered to programs, and what it wrote into repositories, still works.
import { chmodSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { BIN, fixture, PROJECT_ROOT, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { interfaceOf } from './interface.ts'

const STORED = fixture('stored-0.1')
const HARBOUR = fixture('harbour')
const MESSAGE = 'Work\n\nFrustration Log:\n\nHighest Frustration Level: FL0'

test('every command, flag, check, code, config key, JSON key and export is still there', async () => {
  const now = new Set(
    await interfaceOf(
      async (repo, args) => (await repo.run(args)).stdout,
      await import(join(PROJECT_ROOT, 'dist/index.js')),
      JSON.parse(readFileSync(join(PROJECT_ROOT, 'dist/config.schema.json'), 'utf8')),
    ),
  )
  const released = STORED['interface.txt'].trim().split('\n')
  expect(released.filter((line) => !now.has(line))).toEqual([])
})

test('the config still ratchets links', async () => {
  const repo = new Scratch({ ...HARBOUR, 'agency-lint.yaml': STORED['agency-lint.yaml'] })
  repo.write({ 'README.md': `${HARBOUR['README.md']}\n[Fares](fares.md)\n` })
  expect((await repo.run()).stdout).toContain('README.md::ERROR:LINK.FILE')
  repo.commit()
  expect((await repo.run()).stdout).toContain('README.md::WARN:LINK.FILE')
})

test('waivers still waive, and still expire', async () => {
  const repo = new Scratch({
    ...HARBOUR,
    'README.md': `${HARBOUR['README.md']}\n[Fares](fares.md)\n`,
    'tools/.frontmatter-waivers': STORED['waivers.tsv'],
  })
  const on = async (day) => (await repo.run([], { variables: { AGENCY_LINT_TODAY: day } })).stdout
  expect(await on('2026-06-01')).not.toContain('README.md::')
  expect(await on('2026-06-02')).toMatch(/^README.md::\w+:LINK.FILE/m)
})

test('the ledger is read whole, and keeps its rows when one is added', async () => {
  const ledger = '.agency/audit/ledger.jsonl'
  const repo = new Scratch({ ...fixture('audit'), [ledger]: STORED['ledger.jsonl'] })
  const next = await repo.run(['audit', 'next', '--category=naming', '--limit=1'])
  expect(next.stdout).toContain('src/berths.mjs')
  await repo.run(['audit', 'mark', '--category=naming', 'src/berths.mjs'])
  expect(repo.read(ledger).replace(/^.*berths.*\n/m, '')).toBe(STORED['ledger.jsonl'])
})

test('the generated block is up to date, and would be written the same', async () => {
  const repo = new Scratch({ ...HARBOUR, 'AGENTS.md': STORED['AGENTS.md'] })
  expect((await repo.run(['adr', 'synthesize', '--check'])).status).toBe(0)
  repo.replace('AGENTS.md', 'in UTC', 'in local time')
  await repo.run(['adr', 'synthesize'])
  expect(repo.read('AGENTS.md')).toBe(STORED['AGENTS.md'])
})

test.each([
  ['pre-commit', '[Fares](fares.md)', MESSAGE, 'LINK.FILE'],
  ['commit-msg', 'Sound.', 'Work', 'FR.B.4'],
])('the %s hook still refuses a bad commit, and lets a sound one pass', (hook, line, message, said) => {
  const repo = new Scratch({
    ...HARBOUR,
    'agency-lint.yaml': `${STORED['agency-lint.yaml']}  FR.B.4: strict\n`,
  })
  repo.write({
    '.git/info/exclude': 'node_modules\n',
    'node_modules/.bin/agency-lint': `#!/bin/sh\nexec '${process.execPath}' '${BIN}' "$@"\n`,
    [`.git/hooks/${hook}`]: `#!/bin/sh\n${STORED[hook]}`,
    'README.md': `${HARBOUR['README.md']}\n${line}\n`,
  })
  for (const script of ['node_modules/.bin/agency-lint', `.git/hooks/${hook}`])
    chmodSync(repo.at(script), 0o755)
  expect(() => repo.git('commit', '-am', message)).toThrow(said)
  repo.write({ 'README.md': `${HARBOUR['README.md']}\nSound.\n` })
  repo.git('commit', '-am', MESSAGE)
  expect(repo.git('status', '--short')).toBe('')
})
