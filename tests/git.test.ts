// --staged, --since and --new against real git, and from inside its hooks.
import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { BIN, CLEAN_VARIABLES, Scratch } from '@agency-lint/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

const CONFIG = 'rules: { LINK.FILE: ratchet, LINK.ANCHOR: ratchet }\n'
const FILES = {
  'agency-lint.yaml': CONFIG,
  'a.md': '[b](b.md)\n',
  'b.md': '# B\n',
  'debt.md': '[x](gone.md)\n',
}
const BROKEN = '[x](missing.md)\n'

const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]))
const errorsIn = (output) => [...output.matchAll(/^(.*)::ERROR:/gm)].map(([, path]) => path)

/** The files with a new error in the index. */
async function staged(repo, options) {
  const { stdout, stderr, status } = await repo.run(['--staged', '--new'], options)
  expect(status, stderr).toBe(stdout === '' ? 0 : 1)
  return errorsIn(stdout)
}

/** Installs a hook, and gives a way to run git that returns the files for which the hook refused. */
function hooked(repo, { hook = 'pre-commit', first = '' } = {}) {
  const script = `#!/bin/sh\n${first}\nexec '${process.execPath}' '${BIN}' --staged --new\n`
  fs.mkdirSync(repo.at('.git/hooks'), { recursive: true })
  fs.writeFileSync(repo.at(`.git/hooks/${hook}`), script, { mode: 0o755 })
  return (...args) => {
    const { status, stderr } = spawnSync('git', args, {
      cwd: repo.root,
      env: CLEAN_VARIABLES,
      encoding: 'utf8',
    })
    expect(status === 0, stderr).toBe(errorsIn(stderr).length === 0)
    return errorsIn(stderr)
  }
}

describe('in a hook', () => {
  test('git commit -a is judged with what it adds', () => {
    const repo = new Scratch(FILES)
    repo.write({ 'b.md': null })
    expect(hooked(repo)('commit', '-am', 'work')).toEqual(['a.md'])
  })

  test('git commit FILE is judged without the other staged files', () => {
    const repo = new Scratch(FILES)
    const git = hooked(repo)
    repo.write({ 'a.md': '[c](c.md)\n', 'c.md': '# C\n' })
    repo.git('add', 'c.md')
    expect(git('commit', '-m', 'work', 'a.md')).toEqual(['a.md'])
    expect(git('commit', '-m', 'work', '--include', 'a.md')).toEqual([])
  })

  test('--amend is judged by what it adds to the commit', () => {
    const repo = new Scratch(FILES)
    const git = hooked(repo)
    expect(git('commit', '--amend', '-m', 'other words')).toEqual([])
    repo.git('rm', 'b.md')
    expect(git('commit', '--amend', '--no-edit')).toEqual(['a.md'])
  })

  test('in the first commit everything is new', () => {
    const repo = new Scratch()
    repo.write(FILES)
    repo.git('add', '-A')
    expect(hooked(repo)('commit', '-m', 'first')).toEqual(['debt.md'])
  })

  test('a merge is blamed only for what neither side had', () => {
    const repo = new Scratch({ ...FILES, 'c.md': '# C\n' })
    repo.git('switch', '-c', 'topic')
    repo.write({ 'theirs.md': BROKEN, 'c.md': null })
    repo.commit()
    repo.git('switch', 'main')
    repo.write({ 'ours.md': '[c](c.md)\n' })
    repo.commit()
    // Git runs this hook before it writes MERGE_HEAD.
    expect(hooked(repo, { hook: 'pre-merge-commit' })('merge', '--no-edit', 'topic')).toEqual(['ours.md'])
    expect(hooked(repo)('commit', '--no-edit')).toEqual(['ours.md'])
  })

  test.each([
    ['the main work tree', '.'],
    ['a linked one', 'side'],
  ])('a root below the top level is found in %s', (_, tree) => {
    const repo = new Scratch({ ...below('docs', FILES), 'outside.md': '' })
    repo.git('worktree', 'add', '--detach', 'side')
    const git = hooked(repo, { first: 'cd docs' })
    repo.write(below(tree, { 'outside.md': BROKEN, 'docs/b.md': null }))
    expect(git('-C', tree, 'commit', '-am', 'work')).toEqual(['a.md'])
    expect(git('-C', tree, 'commit', '-m', 'work', 'outside.md')).toEqual([])
  })
})

describe('--staged', () => {
  test.each(['--no-sparse-index', '--sparse-index'])(
    'sees what a sparse checkout leaves out (%s)',
    async (flag) => {
      const repo = new Scratch({
        ...FILES,
        'in/c.md': '[d](../out/d.md#d)\n',
        'out/d.md': '# D\n\n[b](../b.md)\n',
      })
      repo.git('sparse-checkout', 'set', flag, 'in')
      expect(repo.has('out')).toBe(false)
      expect((await repo.run(['--new'])).lines).toEqual([])
      repo.git('rm', 'b.md')
      expect(await staged(repo)).toEqual(['a.md', 'out/d.md'])
      expect(errorsIn((await repo.run(['--new'])).stdout)).toEqual(['a.md', 'out/d.md'])
    },
  )

  test('takes line ends that core.autocrlf converts for no change', async () => {
    const together = 'together: [{ when: b.md, update: a.md }]\n'
    const repo = new Scratch({ ...FILES, 'agency-lint.yaml': CONFIG + together })
    repo.git('config', 'core.autocrlf', 'true')
    repo.write({ 'b.md': null, 'debt.md': null })
    repo.git('checkout', '.')
    expect(repo.read('b.md')).toBe('# B\r\n')
    fs.renameSync(repo.at('debt.md'), repo.at('moved.md'))
    expect((await repo.run(['--new'])).lines).toEqual([])
    repo.write({ 'c.md': '# C\r\n\r\n[x](missing.md)\r\n' })
    repo.git('add', '-A')
    expect((await repo.run(['--staged', '--new'])).lines).toEqual([
      expect.stringMatching(/^c\.md.*\(line 3\)$/),
    ])
  })

  test.each([
    ['still there', '# C\n'],
    ['emptied', ''],
    ['deleted since', null],
  ])('leaves out a file that is only intended to be added, and is %s', async (_, content) => {
    const repo = new Scratch(FILES)
    repo.write({ 'c.md': '# C\n', 'empty.md': '', 'b.md': '[c](c.md)\n', 'a.md': '[e](empty.md)\n' })
    repo.git('add', '--intent-to-add', 'c.md')
    repo.git('add', 'a.md', 'b.md', 'empty.md')
    repo.write({ 'c.md': content })
    expect(await staged(repo)).toEqual(['b.md'])
  })

  test('refuses an index with a conflict', async () => {
    const repo = new Scratch(FILES)
    for (const branch of ['one', 'two']) {
      repo.git('switch', '-c', branch, 'main')
      repo.write({ 'b.md': branch })
      repo.commit()
    }
    expect(() => repo.git('merge', 'one')).toThrow()
    expect(await repo.run(['--staged'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('b.md has a merge conflict'),
    })
    expect((await repo.run(['--new'])).status).toBe(0)
  })

  test('takes a submodule for a link target, and does not enter it', async () => {
    const [repo, module] = [new Scratch(FILES), new Scratch({ 'inner.md': BROKEN })]
    repo.git('-c', 'protocol.file.allow=always', 'submodule', 'add', module.root, 'lib.md')
    repo.git('config', 'diff.ignoreSubmodules', 'all')
    repo.write({ 'c.md': '[m](lib.md) [i](lib.md/inner.md)\n' })
    repo.git('add', 'c.md')
    expect(await staged(repo)).toEqual([])
    repo.commit()
    repo.git('submodule', 'deinit', '-f', 'lib.md')
    expect((await repo.run(['--new'])).lines).toEqual([])
    repo.git('rm', '--cached', 'lib.md')
    expect(await staged(repo)).toEqual(['c.md', 'c.md'])
  })

  test('works with SHA-256 ids', async () => {
    const repo = new Scratch(FILES, { git: false })
    repo.git('init', '--object-format=sha256')
    repo.commit()
    fs.renameSync(repo.at('debt.md'), repo.at('moved.md'))
    repo.write({ 'c.md': BROKEN, 'later.md': '' })
    expect(errorsIn((await repo.run(['--new'])).stdout)).toEqual(['c.md'])
    repo.git('add', '-N', 'later.md')
    repo.git('add', 'c.md', 'moved.md', 'debt.md')
    expect(await staged(repo)).toEqual(['c.md'])
  })

  test('reads 3,000 staged files in a few calls', async () => {
    const repo = new Scratch(FILES)
    const pages = Array.from({ length: 3000 }, (_, n) => [`pages/${n}.md`, `[next](${n + 1}.md)\n`])
    repo.write(Object.fromEntries(pages))
    repo.git('add', '-A')
    expect(await staged(repo, { variables: { GIT_TRACE: repo.at('.git/trace') } })).toEqual(['pages/2999.md'])
    expect(repo.read('.git/trace').match(/built-in: git/g).length).toBeLessThan(20)
  })

  test('equals a plain run on a checkout of the index', async () => {
    const path = fc.constantFrom('a.md', 'b.md', 'd/a.md', 'd/e/fähre plan.md', 'd/x.txt')
    const link = fc
      .tuple(path, fc.constantFrom('', '#one', '#two'))
      .map(([to, anchor]) => `[x](<./${to}${anchor}>)`)
    const text = fc.array(fc.oneof(link, fc.constantFrom('# One', '# Two', '[up](../b.md)', '[d](d)')), {
      maxLength: 4,
    })
    const step = fc.record({
      path,
      lines: fc.option(text, { freq: 4 }),
      end: fc.constantFrom('\n', '\r\n'),
      then: fc.constantFrom('leave', 'stage', 'stage', 'intend', 'untrack', 'commit'),
    })
    const commands = {
      stage: ['add', '-A'],
      intend: ['add', '-N', '.'],
      untrack: ['rm', '-rf', '--cached', '--ignore-unmatch', 'd'],
      commit: ['commit', '--allow-empty', '-m', 'work'],
    }
    let findings = 0
    const property = fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 10 }), async (steps) => {
      const [repo, checkout] = [new Scratch(), new Scratch(undefined, { git: false })]
      for (const { path, lines, end, then } of steps) {
        repo.write({ [path]: lines && lines.join(end + end) })
        if (then !== 'leave') repo.git(...commands[then])
      }
      // A plain run first, so that the staged one meets a cache filled from other contents.
      await repo.run()
      const actual = await repo.run(['--staged'])
      repo.git('read-tree', repo.git('write-tree').trim())
      repo.git('checkout-index', '--all', `--prefix=${checkout.root}/`)
      // The advice may speak of the base revision, which the checkout lacks.
      const found = ({ lines }) => lines.map((line) => line.replace(/;.*(?= \(line)/, ''))
      expect(found(actual)).toEqual(found(await checkout.run(['--root', '.'])))
      findings += actual.lines.length
    })
    await fc.assert(property, { seed: 3, numRuns: 25, endOnFailure: true })
    expect(findings).toBeGreaterThan(10)
  })
})

describe('--since', () => {
  /** main has fixed its debt since topic left it, and topic has added an error. */
  function diverged() {
    const repo = new Scratch(FILES)
    repo.git('branch', 'topic')
    repo.write({ 'debt.md': '' })
    repo.commit()
    repo.git('switch', 'topic')
    repo.write({ 'c.md': BROKEN })
    repo.commit()
    repo.commit()
    return repo
  }

  test('ratchets against the merge base', async () => {
    const { lines } = await diverged().run(['--since', 'main'])
    expect(lines.map((line) => line.split(':LINK')[0])).toEqual(['c.md::ERROR', 'debt.md::WARN'])
  })

  test('does not blame a branch for what it is merging in', async () => {
    const repo = diverged()
    repo.git('switch', 'main')
    repo.write({ 'theirs.md': BROKEN })
    repo.commit()
    repo.git('switch', 'topic')
    repo.git('merge', '--no-commit', 'main')
    expect(errorsIn((await repo.run(['--staged', '--since', 'main'])).stdout)).toEqual(['c.md'])
  })

  test.each([
    ['the branch', [], /has no such revision/],
    ['the merge base', ['--no-single-branch'], /lacks the merge base/],
  ])('gives a shallow clone that lacks %s a command that works', async (_, flags, cause) => {
    const clone = new Scratch(undefined, { git: false })
    clone.git('clone', '--depth=1', ...flags, `file://${diverged().root}`, '.')
    expect(await staged(clone)).toEqual([])
    const { status, stderr } = await clone.run(['--since', 'origin/main'])
    expect([status, stderr]).toEqual([2, expect.stringMatching(cause)])
    clone.git(.../`git (.*?)`/.exec(stderr)[1].split(' '))
    expect(errorsIn((await clone.run(['--since', 'origin/main'])).stdout)).toEqual(['c.md'])
  })

  test('takes no revision for an option, and none without shared history', async () => {
    const repo = new Scratch(FILES)
    expect((await repo.run(['--since=--all'])).stderr).toContain('has no such revision')
    repo.git('checkout', '--orphan', 'other')
    repo.commit('apart')
    expect((await repo.run(['--since', 'main'])).stderr).toContain('shares no history')
  })
})
