// What checks ask of git beyond the snapshots: the history, and the rules for ignoring files.
import { execFileSync } from 'node:child_process'
import { chmodSync, symlinkSync } from 'node:fs'
import { delimiter } from 'node:path'
import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const FILES = {
  'AGENTS.md': 'See `src/fares.ts`, `src/tides.ts` and `lib/`.\n',
  'src/fares.ts': 'fares\n',
  'src/tides.ts': 'tides\n',
  'lib/boat.ts': 'boat\n',
}

function drifted(files = FILES, gone = ['src/fares.ts', 'lib']) {
  const repo = new Scratch(files)
  repo.write(Object.fromEntries(gone.map((path) => [path, null])))
  repo.commit()
  return repo
}

const named = async (repo, args, options) =>
  (await repo.run(args, options)).lines.map((line) => /"(.*?)"/.exec(line)[1])

/** The `git log` commands of a run. */
async function logsOf(repo, args) {
  const real = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim()
  const bin = new Scratch({ git: `#!/bin/sh\necho "$*" >> "$0.log"\nexec ${real} "$@"\n` }, { git: false })
  chmodSync(bin.at('git'), 0o755)
  await repo.run(args, { variables: { PATH: bin.root + delimiter + process.env.PATH } })
  return bin.read('git.log').match(/(?<=^| )log .*/gm) ?? []
}

test('what went long ago is old, and what the change deletes is new', async () => {
  const repo = drifted()
  expect(await named(repo)).toEqual(['src/fares.ts', 'lib/'])
  repo.git('rm', '-q', 'src/tides.ts')
  expect(await named(repo, ['--staged', '--new'])).toEqual(['src/tides.ts'])
  repo.commit()
  expect(await named(repo, ['--since', 'HEAD~1', '--new'])).toEqual(['src/tides.ts'])
  expect(await named(repo, ['--since', 'HEAD~2', '--new'])).toEqual(['src/fares.ts', 'src/tides.ts', 'lib/'])
  repo.git('reset', '-q', '--hard', 'HEAD~2')
  expect(await named(repo)).toEqual([])
})

test('the history is read once, then only for new commits, and not for a change that cannot matter', async () => {
  const repo = drifted()
  repo.write({ 'src/tides.ts': 'higher tides\n' })
  expect(await logsOf(repo, ['--new'])).toEqual([])
  expect(await logsOf(repo, [])).toHaveLength(1)
  repo.write({ 'src/tides.ts': null })
  expect(await logsOf(repo, ['--new'])).toEqual([])
  repo.commit()
  expect(await logsOf(repo, [])).toEqual([expect.stringMatching(/ \w+\.{3}\w+ --$/)])
  expect(await named(repo)).toHaveLength(3)
  repo.commit()
  expect(await logsOf(repo, ['--new'])).toEqual([])
})

test('a root below the top has a history of its own', async () => {
  const files = Object.fromEntries(Object.entries(FILES).map(([path, text]) => [`kiosk/${path}`, text]))
  const repo = drifted(files, ['kiosk/src/fares.ts', 'kiosk/lib'])
  expect(await named(repo)).toEqual(['src/fares.ts', 'lib/'])
  expect(await named(repo, ['--root', 'kiosk'])).toEqual(['src/fares.ts', 'lib/'])
})

test.each([
  ['--depth=1', []],
  ['--filter=tree:0', []],
  ['--filter=blob:none', ['src/fares.ts']],
])('a clone with %s fetches nothing, and finds %j', async (flag, found) => {
  const origin = drifted()
  origin.write({ 'AGENTS.md': `${FILES['AGENTS.md']}\nSail safely.\n` })
  origin.commit()
  origin.git('config', 'uploadpack.allowFilter', 'true')
  const clone = new Scratch(undefined, { git: false })
  clone.git('clone', '-q', flag, `file://${origin.root}`, '.')
  const objects = clone.git('count-objects', '-v')
  expect(await named(clone)).toEqual(found)
  expect(clone.git('count-objects', '-v')).toBe(objects)

  // No result from the cache outlives the gap.
  clone.git(...(flag === '--depth=1' ? ['fetch', '-q', '--unshallow'] : ['log', '-p']))
  expect(await named(clone)).toEqual(['src/fares.ts', 'lib/'])
})

test('a path that git ignores is left alone, by rules that are in no snapshot too', async () => {
  const repo = drifted()
  expect(await named(repo)).toHaveLength(2)
  repo.write({ '.git/info/exclude': 'lib/\n' })
  expect(await named(repo)).toEqual(['src/fares.ts'])
  repo.write({ '.git/info/exclude': '' })
  expect(await named(repo)).toHaveLength(2)
})

test('so is a skill’s file that git ignores', async () => {
  const skill = '---\nname: a\ndescription: Sails.\n---\n[a](out/a.md) [b](b.md)\n'
  const repo = new Scratch({ 'skills/a/SKILL.md': skill, '.gitignore': 'out/\n' })
  expect(await named(repo)).toEqual(['b.md'])
  // A skill that was added by force says nothing of which files are built.
  repo.write({ '.gitignore': 'skills/\n' })
  expect(await named(repo)).toEqual(['out/a.md', 'b.md'])
})

test('a path beyond an ignored symbolic link hides no other', async () => {
  const repo = new Scratch({ 'CLAUDE.md': '@deps/a.md @docs/b.md\n', '.gitignore': 'deps\n' })
  symlinkSync('.git', repo.at('deps'))
  expect(await named(repo)).toEqual(['docs/b.md'])
})

test('init ratchets the codes of the presets that are on, and no others', async () => {
  const repo = new Scratch(FILES)
  await repo.run(['init'])
  expect(repo.read('agency-lint.yaml').match(/\S+(?=: ratchet)/g)).toEqual([
    'LINK.FILE',
    'LINK.ANCHOR',
    'EDGE.KIND',
    'AGENT.PATH',
    'AGENT.IMPORT',
    'AGENT.SCRIPT',
  ])
})
