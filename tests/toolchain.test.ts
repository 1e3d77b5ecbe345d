// The packed tarball with real husky and lint-staged, and real commits.
import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { delimiter, join } from 'node:path'
import { CLEAN_VARIABLES, fixture, installTarball, npm, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const TASK = 'tasks/002-publish-timetable/task.md'

/** A team's formatter, with a slip that breaks a link. */
const FORMATTER = `const fs = require('node:fs')
for (const file of process.argv.slice(2))
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replaceAll('colour', 'color'))
`

// `npm test` puts this project's own tools on the PATH, where the hooks would find them.
const PATH = CLEAN_VARIABLES.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter)

function sh(cwd, script) {
  const { status, stdout, stderr } = spawnSync('sh', ['-ec', script], {
    cwd,
    env: { ...CLEAN_VARIABLES, PATH },
    encoding: 'utf8',
  })
  return { status, output: stdout + stderr }
}

function passes(cwd, script) {
  const { status, output } = sh(cwd, script)
  expect(status, output).toBe(0)
  return output
}

/** Stages with `change`, sees the commit refused for `reason`, and undoes it all. */
function isBlocked(cwd, change, reason) {
  const head = passes(cwd, `${change}; git rev-parse HEAD`)
  expect(sh(cwd, 'git commit -m work')).toEqual({ status: 1, output: expect.stringContaining(reason) })
  expect(passes(cwd, 'git reset -q --hard; git clean -fdq; git rev-parse HEAD')).toBe(head)
}

test('after init, every commit is judged as it would land', { timeout: 180_000 }, async () => {
  const repo = new Scratch({
    ...fixture('harbour'),
    '.gitignore': 'node_modules\n',
    '.husky/pre-commit': 'lint-staged\n',
    '.lintstagedrc': '{ "notes/*.md": "node format.cjs" }\n',
    'format.cjs': FORMATTER,
    'notes/guide.md': '# Guide\n\nSee the [map](map.md), and an [old link](gone.md).\n',
    'notes/map.md': '# Map\n',
  })
  const { root } = repo
  await installTarball(root)
  passes(root, 'node_modules/.bin/agency-lint init; git add -A; git commit -m "Check commits"')
  expect(repo.has(/\$schema=(.*)/.exec(repo.read('agency-lint.yaml'))[1])).toBe(true)
  expect(repo.has('.agency-lint.schema.json')).toBe(false)
  npm(root, 'run', 'prepare')
  expect(passes(root, 'node_modules/.bin/agency-lint doctor; git status --short')).toMatch(/is checked\.\n$/)

  // Old debt does not block, not even in the file that changes. The commit-msg hook warns.
  expect(passes(root, 'echo More. >> notes/guide.md; git commit -am work')).toContain('FR.B.4')

  const broken = 'notes/guide.md::ERROR:LINK.FILE'
  isBlocked(root, 'git rm -q notes/map.md', broken)
  isBlocked(
    root,
    'echo "# New" > notes/new.md; echo "[new](new.md)" >> notes/guide.md; git add notes/guide.md',
    broken,
  )

  // A rename is followed.
  passes(root, 'git mv notes/map.md notes/chart.md; git commit -m work')
  expect(repo.git('show', 'HEAD:notes/guide.md')).toContain('[map](chart.md)')
  repo.git('reset', '-q', '--hard', 'HEAD^')

  // What the formatter leaves is what is judged.
  isBlocked(root, 'touch notes/colour.txt; echo "[a](colour.txt)" >> notes/guide.md; git add notes', broken)

  // A partly staged file is fixed, and keeps its unstaged lines out of the commit.
  repo.replace(TASK, /^updated: .*\n/m, '')
  repo.git('add', TASK)
  repo.write({ [TASK]: `${repo.read(TASK)}\nNot for this commit.\n` })
  expect(passes(root, 'git commit -m work')).toContain(`[APPLY] ${TASK}`)
  expect(repo.git('show', `HEAD:${TASK}`)).toContain('updated: 2026-03-05')
  expect(repo.git('diff', '--unified=0')).toMatch(/@@.*\n\+\n\+Not for this commit\.\n$/)

  // A fresh worktree has neither .husky/_ nor node_modules.
  const side = new Scratch(undefined, { git: false }).at('side')
  passes(root, `node_modules/.bin/husky; git worktree add -q --detach '${side}'`)
  isBlocked(side, 'git rm -q notes/map.md', broken)
  passes(side, 'echo More. >> notes/map.md; git commit -am work')

  // Without the dev dependencies an install still succeeds, and a commit is refused.
  npm(root, 'ci', '--omit=dev')
  isBlocked(
    side,
    'tail -n +2 .husky/pre-commit > rest; mv rest .husky/pre-commit; git rm -q notes/map.md',
    'agency-lint is not installed',
  )
})

test(
  'so it is with a root below the top level, in a clone that has been moved',
  { timeout: 180_000 },
  async () => {
    const home = new Scratch(undefined, { git: false })
    home.write({
      'old/.gitignore': 'node_modules\n',
      'old/my docs/guide.md': '[map](map.md)\n',
      'old/my docs/map.md': '# Map\n',
    })
    await installTarball(home.at('old/my docs'))
    passes(home.at('old'), 'git init -q')
    passes(
      home.at('old/my docs'),
      'node_modules/.bin/agency-lint init --root .; git add -A; git commit -m First',
    )

    fs.renameSync(home.at('old'), home.at('new'))
    const [top, side] = [home.at('new'), home.at('side')]
    isBlocked(top, 'git rm -q "my docs/map.md"', 'guide.md::ERROR:LINK.FILE')
    passes(top, `git worktree add -q --detach '${side}'`)
    isBlocked(join(side, 'my docs'), 'git rm -q map.md', 'guide.md::ERROR:LINK.FILE')

    // As in a fresh clone, the prepare script alone switches everything on.
    passes(top, 'git config --unset core.hooksPath; rm -r .husky/_ .git/agency-lint-worktrees')
    npm(join(top, 'my docs'), 'run', 'prepare')
    expect(
      passes(join(side, 'my docs'), `'${top}/my docs/node_modules/.bin/agency-lint' doctor`),
    ).not.toMatch(/^(warn|fail)/m)
  },
)
