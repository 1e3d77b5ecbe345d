// Real commits through the hook that `init` writes, amid random edits, some of them killed on the way.
import { execFileSync, spawn } from 'node:child_process'
import * as fs from 'node:fs'
import { delimiter } from 'node:path'
import { BIN, CLEAN_VARIABLES, Scratch } from '@agency-lint/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const CONFIG = `kinds:
  route:
    files: routes/*.md
    id: id
    index: README.md
    edges: { meets: { to: route, inverse: met_by } }
`
const BODY = '\n## Allowed\n\n- Bicycles\n\n## Forbidden\n\n- Fireworks\n\n## Notes\n\n- None\n'
const FILES = {
  'README.md': `# Routes\n\n- [north](routes/north.md)\n${BODY}`,
  'routes/north.md': `---\nid: north\n---\n${BODY}`,
  'diary.md': `# Diary\n${BODY}`,
}
/** What the fixes add for the new route. */
const BY_A_FIX = /^(met_by:| {2}- south|- \[.*\]\(routes\/south\.md\))\n/gm

const edit = fc.record({ file: fc.constantFrom(...Object.keys(FILES)), line: fc.nat(20) })
const scene = fc.record({
  staged: fc.array(edit, { maxLength: 3 }),
  unstaged: fc.array(edit, { minLength: 1, maxLength: 4 }),
  flags: fc.constantFrom([], [], ['-a'], ['routes/south.md']),
  // The hook's calls to git mark its steps, so a kill lands in the same place on any machine.
  kill: fc.option(
    fc.record({
      signal: fc.constantFrom('INT', 'TERM', 'KILL'),
      at: fc.constantFrom(
        'ls-tree',
        'merge-file',
        'hash-object',
        'update-index --cacheinfo',
        'update-index -q',
      ),
      // The disk is written between two calls.
      after: fc.boolean(),
    }),
    { freq: 3 },
  ),
})

const GIT = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim()

function script(repo, path, text) {
  repo.write({ [path]: `#!/bin/sh\n${text}\n` })
  fs.chmodSync(repo.at(path), 0o755)
}

/** Gives git's exit code, or the signal that ended it. */
function commit(repo, flags, kill) {
  const strike = kill && `${kill.after ? `'${GIT}' "$@"; ` : ''}kill -${kill.signal} 0; exit 1`
  script(
    repo,
    '.git/bin/git',
    `${kill ? `case "$*" in '${kill.at}'*) ${strike} ;; esac` : ''}\nexec '${GIT}' "$@"`,
  )
  const env = { ...CLEAN_VARIABLES, PATH: [repo.at('.git/tools'), CLEAN_VARIABLES.PATH].join(delimiter) }
  const git = spawn(GIT, ['commit', '-m', 'work', ...flags], { cwd: repo.root, env, detached: true })
  git.stdout.resume()
  git.stderr.resume()
  // The pipes close once the hook is gone too.
  return new Promise((resolve) => git.on('close', (status, signal) => resolve(signal ?? status)))
}

test('every line that the user wrote stays on disk, and in its place', { timeout: 180_000 }, async () => {
  const start = new Scratch({ ...FILES, 'agency-lint.yaml': CONFIG })
  script(
    start,
    '.git/tools/agency-lint',
    `PATH="$PWD/.git/bin:$PATH" exec '${process.execPath}' '${BIN}' "$@"`,
  )
  start.git('config', 'core.hooksPath', '.githooks')
  await start.run(['init'])
  start.commit()

  const outcomes = new Set()
  const property = fc.asyncProperty(scene, async ({ staged, unstaged, flags, kill }) => {
    const repo = start.copy()
    const written = { ...FILES, 'routes/south.md': '---\nid: south\nmeets: [north]\n---\n' }
    const type = (edits, word) => {
      for (const [index, { file, line }] of edits.entries()) {
        const lines = written[file].split('\n')
        lines.splice(3 + (line % (lines.length - 3)), 0, `- ${word} ${index}`)
        written[file] = lines.join('\n')
      }
      repo.write(written)
    }
    type(staged, 'Staged')
    repo.git('add', '-A')
    const inIndex = { ...written }
    written['routes/draft.md'] = '---\nid: draft\nmeets: [north]\n---\n'
    type(unstaged, 'Unstaged')

    const holdsAll = (expected, read) => {
      for (const [file, text] of Object.entries(expected)) expect(read(file).replace(BY_A_FIX, '')).toBe(text)
    }
    const check = () => {
      holdsAll(written, (file) => repo.read(file))
      if (flags[0] !== '-a') holdsAll(inIndex, (file) => repo.git('show', `:${file}`))
      expect(repo.git('stash', 'list')).toBe('')
    }
    let outcome = await commit(repo, flags, kill)
    outcomes.add(outcome)
    check()
    if (typeof outcome === 'string') {
      // SIGKILL leaves git's own lock behind, with any hook or none.
      repo.write({ '.git/index.lock': null })
      outcome = await commit(repo, flags)
      check()
    }
    expect([0, 1]).toContain(outcome)
    if (outcome !== 0) return
    const fixesIn = (read) =>
      ['README.md', 'routes/north.md'].flatMap((file) => read(file).match(BY_A_FIX) ?? [])
    expect(fixesIn((file) => repo.git('show', `HEAD:${file}`))).toHaveLength(3)
    expect(fixesIn((file) => repo.read(file))).toHaveLength(3)
  })
  await fc.assert(property, { seed: 7, numRuns: Number(process.env.COMMITS ?? 24), endOnFailure: true })
  expect(outcomes).toEqual(new Set([0, 1, 'SIGINT', 'SIGTERM', 'SIGKILL']))
})
