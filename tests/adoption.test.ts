// A repository without Node: agency-lint is installed globally, from a git URL.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CLEAN_VARIABLES, npm, PROJECT_ROOT, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const PLUGIN = `import { definePack } from 'agency-lint'
export default definePack({ name: 'own', checks: [] })
`

const trackedFiles = () =>
  execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: PROJECT_ROOT,
    env: CLEAN_VARIABLES,
    encoding: 'utf8',
  })
    .split('\0')
    .filter((path) => path && existsSync(join(PROJECT_ROOT, path)))

test('it is installed, blocks a bad commit, and is removed', { timeout: 400_000 }, () => {
  const source = new Scratch()
  for (const path of trackedFiles()) cpSync(join(PROJECT_ROOT, path), source.at(path))
  source.commit()
  const prefix = new Scratch(undefined, { git: false })
  npm(
    prefix.root,
    'install',
    '--global',
    '--install-links',
    '--prefix',
    prefix.root,
    `git+${pathToFileURL(source.root)}`,
  )

  const repo = new Scratch({ 'go.mod': '', 'a.md': '[b](b.md)\n', 'b.md': '# B\n', 'own.mjs': PLUGIN })
  // As in a git client that is not started from a shell, the PATH lacks the global install.
  const PATH = [dirname(process.execPath), '/usr/bin', '/bin'].join(delimiter)
  const sh = (script) =>
    spawnSync('sh', ['-ec', script, prefix.at('bin/agency-lint')], {
      cwd: repo.root,
      env: { ...CLEAN_VARIABLES, PATH },
      encoding: 'utf8',
    })

  const setUp = sh(
    '"$0" init; echo "plugins: [./own.mjs]" >> agency-lint.yaml; git add -A; git commit -m Adopt; "$0" doctor',
  )
  expect(setUp.status, setUp.stdout + setUp.stderr).toBe(0)
  expect(sh('git rm -q b.md; git commit -m Break')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a.md::ERROR:LINK.FILE'),
  })

  expect(sh('"$0" init --remove').status).toBe(0)
  prefix.write({ lib: null })
  expect(sh('git commit -m Break')).toMatchObject({ status: 0, stderr: '' })
})

test('no two paths of the project differ only in case, as they would be one file on macOS and Windows', () => {
  const paths = trackedFiles().map((path) => path.toLowerCase())
  expect(paths.filter((path, index) => paths.indexOf(path) !== index)).toEqual([])
})

test('under pre-commit.com, a range of commits is judged from its start', async () => {
  const repo = new Scratch({ 'a.md': '[b](b.md) [old](old.md)\n', 'b.md': '# B\n' })
  repo.write({ 'b.md': null })
  repo.commit()
  const { lines } = await repo.run(['--staged', '--new'], { variables: { PRE_COMMIT_FROM_REF: 'HEAD~' } })
  expect(lines).toEqual([expect.stringContaining('"b.md"')])
})

test("a package's config is named by a run from the top, unless it is ignored", async () => {
  const repo = new Scratch({ 'kiosk/agency-lint.yaml': '', 'tests/fixtures/agency-lint.yaml': '' })
  expect((await repo.run()).stderr).toContain(
    'Not used in this run: kiosk/agency-lint.yaml. Lint that folder with `agency-lint --root kiosk`.',
  )
  repo.write({ 'agency-lint.yaml': 'ignore: [kiosk]' })
  expect((await repo.run()).stderr).not.toContain('Not used')
})
