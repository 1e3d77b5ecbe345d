import { renameSync, symlinkSync } from 'node:fs'
import { fixture, Scratch } from '@agency-lint/testing'
import { describe, expect, test } from 'vitest'

const [FIRST, SECOND] = ['decisions/0001-store-times-in-utc.md', 'decisions/0002-one-file-per-route.md']
const RUN_LOG = 'maintenance/run-log.md'
const SYNTHESIZE = ['adr', 'synthesize']

/** The fixture with its second record accepted, so that the block is stale. */
function stale() {
  const repo = new Scratch(fixture('harbour'))
  repo.replace(SECOND, 'Proposed', 'Accepted')
  repo.commit()
  return repo
}

describe('validate', () => {
  test('reports on this pack, and on the given paths', async () => {
    const repo = stale()
    repo.write({ 'notes.md': '[gone](gone.md)\n' })
    expect(await repo.run(['adr', 'validate', '--scope=decisions'])).toMatchObject({
      status: 1,
      lines: [expect.stringContaining('ADR.DRIFT'), expect.stringContaining('ADR.INDEX')],
    })
    expect(await repo.run(['adr', 'validate', FIRST])).toMatchObject({ status: 0, lines: [] })
    expect((await repo.run(['adr', 'validate', 'gone.md'])).status).toBe(2)
  })

  test('does not pass a record that it cannot read', async () => {
    const { lines } = await new Scratch({ 'adr/1-a.md': '\0\0', 'notes.md': '\0\0' }).run(['adr', 'validate'])
    expect(lines).toEqual([expect.stringMatching(/^adr\/1-a.md::ERROR:INPUT.ENCODING/)])
  })
})

describe('synthesize', () => {
  test('rewrites the block and logs the run, once', async () => {
    const repo = stale()
    const [log, head] = [repo.read(RUN_LOG), repo.git('rev-parse', '--short=7', 'HEAD').trim()]
    expect(JSON.parse((await repo.run([...SYNTHESIZE, '--format=json'])).stdout)).toEqual({
      checked: 1,
      diagnostics: [],
      errors: 0,
      warnings: 0,
      fidelity: 1,
      token_count: 33,
      written: true,
      dry_run: false,
      contributing_adr_ids: ['ADR-0001', 'ADR-0002'],
    })
    expect(repo.read(RUN_LOG).slice(log.length)).toMatch(
      new RegExp(`^\n### Run 2026-03-05 .*\n.*\n- start_commit: ${head}\n[^]*token_count=33;.*\n$`),
    )
    repo.commit()
    expect(await repo.run(SYNTHESIZE)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('is up to date'),
    })
    expect(repo.git('status', '--porcelain')).toBe('')
    expect((await repo.run()).status).toBe(0)
  })

  test('writes nothing when asked not to, over a limit, or with a bad flag', async () => {
    const repo = stale()
    for (const [flag, status, stdout] of [
      ['--dry-run', 0, /^### MUST\n[^]*ADR-0002\.\n$/],
      ['--check', 1, /ADR.DRIFT/],
      ['--token-limit=32', 1, /ADR.A.3.3/],
      ['--token-limit=-1', 2, /^$/],
      ['--fidelity-floor=1.1', 2, /^$/],
      ['--fidelity-mode=llm-pass', 2, /^$/],
    ])
      expect(await repo.run([...SYNTHESIZE, flag])).toMatchObject({
        status,
        stdout: expect.stringMatching(stdout),
      })
    expect(repo.git('status', '--porcelain')).toBe('')
  })

  test('stops at the markers first, then at a faulty record', async () => {
    const repo = stale()
    repo.write({ [FIRST]: '\0\0' })
    expect(await repo.run(SYNTHESIZE)).toMatchObject({
      status: 1,
      lines: [expect.stringContaining('INPUT.ENCODING')],
    })
    repo.write({ 'AGENTS.md': null })
    expect(await repo.run(SYNTHESIZE)).toMatchObject({
      status: 1,
      lines: [expect.stringContaining('ADR.A.3.5')],
    })
  })

  test('writes through a symbolic link', async () => {
    const repo = stale()
    renameSync(repo.at('AGENTS.md'), repo.at('CLAUDE.md'))
    symlinkSync('CLAUDE.md', repo.at('AGENTS.md'))
    expect((await repo.run([...SYNTHESIZE, '--check'])).status).toBe(1)
    expect((await repo.run(SYNTHESIZE)).status).toBe(0)
    expect(repo.read('CLAUDE.md')).toContain('[ADR-0002]')
  })

  test('says that it needs the agency preset', async () => {
    expect(await new Scratch({ 'adr/1-a.md': '' }).run(SYNTHESIZE)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('extends'),
    })
  })
})
