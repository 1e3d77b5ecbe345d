import { spawnSync } from 'node:child_process'
import { BIN, CLEAN_VARIABLES, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { COMMANDS } from './commands/index.ts'
import { withProgress } from './progress.ts'

const BROKEN = { 'docs/a.md': '[b](b.md)\n' }

test.each([
  [['--stricter'], {}, "unknown option '--stricter' (Did you mean --strict?)"],
  [['--format', 'xml'], {}, "argument 'xml' is invalid"],
  [['--max-warnings', 'few'], {}, 'It must be a whole number.'],
  [['--dry-run'], {}, '--dry-run goes with --fix'],
  [['dcos'], {}, 'there is no file, folder or command dcos; did you mean "docs"?'],
  [['check'], {}, '--help lists the commands'],
  [['..'], {}, 'lies outside the root'],
  [['--root', 'nowhere'], {}, 'there is no folder nowhere'],
  [[], { AGENCY_LINT_TODAY: '2026-02-30' }, 'AGENCY_LINT_TODAY is "2026-02-30"'],
  [[], { AGENCY_LINT_PARSER: 'marked' }, 'it must be remark or satteri'],
])('%j with %j is exit 2, in one line', async (args, variables, cause) => {
  const { status, stdout, stderr } = await new Scratch(BROKEN).run(args, { variables })
  expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([2, '', [expect.stringContaining(cause)]])
})

test('--help names every command, and each has a help of its own', async () => {
  const repo = new Scratch()
  const { stdout } = await repo.run(['--help'])
  for (const { name } of COMMANDS) {
    expect(stdout).toContain(`\n  ${name} `)
    expect(await repo.run([name, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Usage: agency-lint ${name}`),
    })
  }
})

test('--root may stand before a command whose arguments follow --', async () => {
  const repo = new Scratch({ '-a.md': '## Fares\n' }, { git: false })
  expect((await repo.run(['--root', '.', 'extract', '--toc', '--', '-a.md'])).stdout).toBe('Fares\n')
})

test('warnings block only under --strict or --max-warnings, and --quiet hides them', async () => {
  const repo = new Scratch(BROKEN)
  const runs = [
    [],
    ['--strict'],
    ['--max-warnings', '0'],
    ['--max-warnings', '1'],
    ['--strict', '--exit-zero'],
  ]
  expect(await Promise.all(runs.map(async (args) => (await repo.run(args)).status))).toEqual([0, 1, 1, 0, 0])
  expect(await repo.run(['--quiet', '--max-warnings', '0'])).toMatchObject({ status: 1, stdout: '' })
})

test('a long summary says where to start', async () => {
  const { stderr } = await new Scratch({ 'a.md': '[b](b.md) '.repeat(25) }).run()
  expect(stderr).toContain('so only links were checked')
  expect(stderr).toContain('Checked 1 file (no preset): 0 errors, 25 warnings.\nCommonest: LINK.FILE 25.')
  expect(stderr).toContain('use --new')
})

test('large output reaches a slow reader whole, and ends quietly for one that leaves', () => {
  const repo = new Scratch({ 'a.md': '[b](b.md)\n\n'.repeat(5000) })
  const piped = (reader) =>
    spawnSync('sh', ['-c', `"$0" "$1" | ${reader}`, process.execPath, BIN], {
      cwd: repo.root,
      env: CLEAN_VARIABLES,
      encoding: 'utf8',
    })
  expect(piped('(sleep 1; wc -l)').stdout.trim()).toBe('5000')
  const { stdout, stderr } = piped('head -n 1')
  expect(stdout).toMatch(/^a\.md::WARN:LINK\.FILE:.*\n$/)
  expect(stderr).not.toMatch(/EPIPE|Error/)
})

test.each([
  [true, 5000, ['\r\x1b[KChecking file 2 of 2', '\r\x1b[K']],
  [true, 1900, []],
  [false, 5000, []],
])(
  'progress shows on a terminal (%s) only after two seconds (%i ms), and is wiped',
  async (stderr, end, lines) => {
    const written = []
    let now = 0
    function* steps() {
      for (const [done, time] of [1000, end].entries()) {
        now = time
        yield { done, total: 2 }
      }
      return 'result'
    }
    const io = { isTerminal: { stderr }, printError: (text) => written.push(text) }
    expect([await withProgress(io, steps(), () => now), written]).toEqual(['result', lines])
  },
)
