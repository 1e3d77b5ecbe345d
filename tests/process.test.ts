// What only the built command shows: its bytecode, and output that cannot be written.
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { BIN, CLEAN_VARIABLES, PROJECT_ROOT, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const FILES = { 'a.md': '[Map](gone.md)\n'.repeat(2000) }
const shell = (repo, script, bin = BIN) =>
  spawnSync('bash', ['-c', script, 'bash', process.execPath, bin], {
    cwd: repo.root,
    env: CLEAN_VARIABLES,
    encoding: 'utf8',
    timeout: 20_000,
  })

test
  .runIf(existsSync('/dev/full'))
  .each([
    '"$@" --format sarif >/dev/full',
    '"$@" --version >/dev/full',
    '"$@" --watch >/dev/full',
    '"$@" rules 1</dev/null',
    'ulimit -f 1; "$@" --no-cache --format json >.git/report',
  ])('%s is exit 2, with its cause', (script) => {
  const { status, stderr } = shell(new Scratch(FILES), script)
  expect([status, stderr.match(/standard output cannot be written \(E/g)?.length]).toEqual([2, 1])
})

test.runIf(existsSync('/dev/full'))('a lost summary is exit 2, and a reader that leaves is not', () => {
  const repo = new Scratch(FILES)
  expect(shell(repo, '"$@" 2>/dev/full').status).toBe(2)
  expect(shell(repo, 'set -o pipefail; "$@" | head -1').status).toBe(0)
  expect(shell(repo, 'set -o pipefail; "$@" --strict | head -1').status).toBe(1)
})

test('bytecode that is cut short, or damaged past its header, is replaced', () => {
  const [repo, home] = [new Scratch({ 'a.md': '[Map](gone.md)\n' }), new Scratch({}, { git: false })]
  cpSync(join(BIN, '..'), home.at('dist'), { recursive: true, filter: (path) => !path.includes('.bytecode') })
  symlinkSync(join(PROJECT_ROOT, 'node_modules'), home.at('node_modules'))
  const lint = () => shell(repo, '"$@"', home.at('dist/cli.cjs'))
  const { stdout } = lint()
  const file = home.at(`dist/${readdirSync(home.at('dist')).find((name) => /main.*\.bytecode$/.test(name))}`)
  const sound = readFileSync(file)
  lint()
  expect(readFileSync(file).equals(sound)).toBe(true)
  for (const damaged of [sound.subarray(0, 1000), sound.fill(0, sound.length >> 3)]) {
    writeFileSync(file, damaged)
    expect(lint()).toMatchObject({ status: 0, stdout })
    expect(readFileSync(file).equals(damaged)).toBe(false)
  }
})
