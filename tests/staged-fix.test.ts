// `--staged --new --fix` as the hook of real commits.
import * as fs from 'node:fs'
import { BIN, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const CONFIG = 'kinds: { route: { files: routes/*.md, index: index/README.md } }\n'
const INDEX = 'index/README.md'
const LIST = '# Routes\n\n- [North](../routes/north.md)\n\n## Notes\n\nNone.\n'
const FIXED = LIST.replace('north.md)\n', 'north.md)\n- [South](../routes/south.md)\n')
const route = (title) => `---\ntitle: ${title}\n---\n`
const HOOK = ['--staged', '--new', '--fix']

/** A new route is staged, which the index lacks. */
function withNewRoute({ root = '.', list = LIST, prepare = () => {} } = {}) {
  const repo = new Scratch()
  prepare(repo)
  repo.write({
    [`${root}/agency-lint.yaml`]: CONFIG,
    [`${root}/${INDEX}`]: list,
    [`${root}/routes/north.md`]: route('North'),
    '.git/hooks/pre-commit': `#!/bin/sh\nexec '${process.execPath}' '${BIN}' --root ${root} ${HOOK.join(' ')}\n`,
  })
  fs.chmodSync(repo.at('.git/hooks/pre-commit'), 0o755)
  repo.commit()
  repo.write({ [`${root}/routes/south.md`]: route('South') })
  repo.git('add', '-A')
  return repo
}

test.each([
  ['.', []],
  ['.', ['-a']],
  ['.', ['routes']],
  ['.', ['--include', 'routes']],
  ['docs', []],
  ['docs', ['docs/routes']],
])('in %s, a commit with %j has the fix and leaves nothing behind', (root, flags) => {
  const repo = withNewRoute({ root })
  repo.git('commit', '-m', 'work', ...flags)
  expect(repo.git('show', `HEAD:./${root}/${INDEX}`)).toBe(FIXED)
  expect(repo.git('diff-index', 'HEAD') + repo.git('status', '--porcelain')).toBe('')
})

test('a commit of one file leaves what is staged and unstaged in the fixed one as it was', () => {
  const repo = withNewRoute()
  repo.write({ [INDEX]: `${LIST}Staged.\n` })
  repo.git('add', INDEX)
  repo.write({ [INDEX]: `${LIST}Staged.\nUnstaged.\n` })
  repo.git('commit', '-m', 'work', 'routes')
  expect([repo.git('show', `HEAD:${INDEX}`), repo.git('show', `:${INDEX}`), repo.read(INDEX)]).toEqual([
    FIXED,
    `${FIXED}Staged.\n`,
    `${FIXED}Staged.\nUnstaged.\n`,
  ])
})

test.each([
  ['has an unstaged line in the same place', LIST.replace('north.md)\n', 'north.md)\n- More to come\n')],
  ['is deleted from the disk', null],
])('the fix is withheld, and its finding stands, where the file %s', async (_, onDisk) => {
  const repo = withNewRoute()
  repo.write({ [INDEX]: onDisk })
  const { status, stdout, stderr } = await repo.run(HOOK)
  expect([status, stdout]).toEqual([1, expect.stringContaining('ERROR:INDEX.ENTRY')])
  expect(stderr).toMatch(/^not fixed: index\/README\.md, because.*; make the fix yourself, and stage it$/m)
  expect(stderr).not.toContain('can be fixed with')
  expect([repo.git('show', `:${INDEX}`), repo.has(INDEX) ? repo.read(INDEX) : null]).toEqual([LIST, onDisk])
})

test('a dry run writes nothing', async () => {
  const repo = withNewRoute()
  expect((await repo.run([...HOOK, '--dry-run'])).stderr).toContain('[DRYRUN] index/README.md')
  expect(repo.git('status', '--porcelain')).toBe('A  routes/south.md\n')
})

const withGzip = (repo) => {
  repo.git('config', 'filter.seal.clean', 'gzip -n')
  repo.git('config', 'filter.seal.smudge', 'gzip -d')
  repo.write({ '.gitattributes': 'index/* filter=seal\n' })
}
const crlf = (text) => text.replaceAll('\n', '\r\n')

test.each([
  ['core.autocrlf', crlf, (repo) => repo.git('config', 'core.autocrlf', 'true')],
  ['CRLF in the index', crlf, undefined],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le'), undefined],
  ['Windows-1252', (text) => Buffer.from(text.replace('None', 'Fähre'), 'latin1'), undefined],
  ['a filter', (text) => text, withGzip],
])('with %s, the file keeps its form and its unstaged line', async (_, saved, prepare) => {
  const repo = withNewRoute({ list: saved(LIST), prepare })
  repo.write({ [INDEX]: saved(`${LIST}Unstaged.\n`) })
  expect((await repo.run(HOOK)).status).toBe(0)
  expect(fs.readFileSync(repo.at(INDEX))).toEqual(Buffer.from(saved(`${FIXED}Unstaged.\n`)))
  repo.write({ [INDEX]: null })
  repo.git('checkout', '--', INDEX)
  expect(fs.readFileSync(repo.at(INDEX))).toEqual(Buffer.from(saved(FIXED)))
})

test('an unstaged line with another line end than the rest is no conflict', async () => {
  const repo = withNewRoute()
  repo.write({ [INDEX]: `${LIST}Pasted.\r\n` })
  expect((await repo.run(HOOK)).status).toBe(0)
  expect(repo.read(INDEX)).toBe(`${FIXED}Pasted.\r\n`)
})

test('a file outside a sparse checkout is fixed in the index, and stays off the disk', () => {
  const repo = withNewRoute()
  repo.git('sparse-checkout', 'set', 'routes')
  repo.git('commit', '-m', 'work')
  expect([repo.git('show', `HEAD:${INDEX}`), repo.has(INDEX)]).toEqual([FIXED, false])
  expect(repo.git('status', '--porcelain')).toBe('')
})

test('a fix that could not be staged is made once only by the next run', async () => {
  const repo = withNewRoute()
  repo.write({ '.git/index.lock': '', [INDEX]: `${LIST}Unstaged.\n` })
  expect(await repo.run(HOOK)).toMatchObject({ status: 2, stderr: expect.stringContaining('index.lock') })
  repo.write({ '.git/index.lock': null })
  expect((await repo.run(HOOK)).status).toBe(0)
  expect([repo.git('show', `:${INDEX}`), repo.read(INDEX)]).toEqual([FIXED, `${FIXED}Unstaged.\n`])
})

test.each([[['--fix']], [['mv', 'routes/north.md', 'routes/up.md']]])(
  '%j keeps a line that is saved while it runs',
  (args) => {
    const repo = withNewRoute()
    // A plugin is loaded after the files are listed, so what is cached of the index no longer fits it.
    repo.write({
      'agency-lint.yaml': `${CONFIG}plugins: [./saver.mjs]\n`,
      'saver.mjs': `import fs from 'node:fs'
        if (process.env.SAVE) fs.writeFileSync('${INDEX}', 'Saved.\\n\\n' + fs.readFileSync('${INDEX}'))
        export default { name: 'saver', checks: [] }`,
    })
    repo.spawn([...args, '--dry-run'])
    const { stderr } = repo.spawn(args, { variables: { SAVE: '1' } })
    expect(stderr).toContain(`${INDEX} changed while it was being read`)
    expect(repo.read(INDEX)).toBe(`Saved.\n\n${LIST}`)
  },
)
