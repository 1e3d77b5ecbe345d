// init and doctor with real git and husky. The hooks call stand-ins that note how they were called.
import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { CLEAN_VARIABLES, fixture, PROJECT_ROOT, Scratch } from '@agency-lint/testing'
import { Ajv } from 'ajv'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'

const MANIFEST = '{\n\t"name": "x",\n\t"files": ["a", "b"]\n}\n'
const PACKAGED_SCHEMA = 'node_modules/agency-lint/dist/config.schema.json'
const noting = (name) => `#!/bin/sh\necho ${name} "$@" >> "$CALLS"\n`

function script(repo, path, text) {
  repo.write({ [path]: text })
  fs.chmodSync(repo.at(path), 0o755)
}

function project(files) {
  const repo = new Scratch({ '.gitignore': 'node_modules\n', 'package.json': MANIFEST, ...files })
  repo.write({ [PACKAGED_SCHEMA]: '' })
  fs.symlinkSync(join(PROJECT_ROOT, 'node_modules/husky'), repo.at('node_modules/husky'))
  script(
    repo,
    'node_modules/.bin/agency-lint',
    `${noting('agency-lint')}[ "$1" != push ] || cut -d' ' -f1 >> "$CALLS"\n`,
  )
  script(repo, 'node_modules/.bin/lint-staged', `${noting('lint-staged').replace(' "$@"', '')}exit 1\n`)
  return repo
}

/** Runs git, and gives the calls that its hooks made. */
function calls(repo, ...args) {
  repo.write({ '.git/calls': '' })
  const env = { ...CLEAN_VARIABLES, CALLS: repo.at('.git/calls') }
  const { status } = spawnSync('git', args, { cwd: repo.root, env })
  return [...repo.read('.git/calls').split('\n').filter(Boolean), ...(status === 0 ? [] : ['refused'])]
}

const commit = (repo, cwd = '.') => calls(repo, '-C', cwd, 'commit', '--allow-empty', '-m', 'work')
const CHECKED = ['agency-lint --staged --new --fix']
const state = (repo) => repo.git('status', '--short', '--ignored') + repo.read('.git/config')
const prepareOf = (repo, folder = '.') => JSON.parse(repo.read(`${folder}/package.json`)).scripts.prepare

async function initialised(files, ...flags) {
  const repo = project(files)
  expect(await repo.run(['init', ...flags])).toMatchObject({ status: 0, stderr: '' })
  return repo
}

describe('init', () => {
  const ALL = ['init', '--ci', 'github', '--vscode', '--claude']

  test('says what it would do, then does it, then has nothing to do', async () => {
    const repo = project(fixture('harbour'))
    const before = state(repo)
    const dry = await repo.run([...ALL, '--dry-run'])
    expect(state(repo)).toBe(before)

    const real = await repo.run(ALL)
    const subjects = ({ lines }) =>
      lines.filter((line) => line.includes('  ')).map((line) => line.split(/ {2,}/)[1])
    expect(subjects(real)).toEqual(subjects(dry))
    expect(real.lines).toEqual(expect.arrayContaining(['created  agency-lint.yaml', 'updated  package.json']))
    expect(parse(repo.read('agency-lint.yaml'))).toEqual({
      extends: expect.arrayContaining(['agency']),
      rules: expect.objectContaining({
        'LINK.FILE': 'ratchet',
        'EDGE.KIND': 'ratchet',
        'AGENT.PATH': 'ratchet',
      }),
    })
    // What it writes breaks no rule of its own.
    expect(await repo.run(['--new'])).toMatchObject({ status: 0, stdout: '' })

    repo.commit()
    const after = state(repo)
    expect((await repo.run(ALL)).lines.filter((line) => !line.startsWith('kept'))).toEqual([])
    expect(state(repo)).toBe(after)
    expect(commit(repo)).toEqual([...CHECKED, 'agency-lint message .git/COMMIT_EDITMSG'])
  })

  test('keeps installed packages out of a lint run and out of the commit', async () => {
    const repo = project({ '.gitignore': '*.log' })
    repo.write({ 'node_modules/x/README.md': '[gone](gone.md)\n' })
    expect((await repo.run([])).stdout).toBe('')
    await repo.run(['init'])
    expect(repo.read('.gitignore')).toBe('*.log\nnode_modules\n')
  })

  test.each([
    ['ignored', { '.gitignore': '/node_*/\n' }],
    ['committed', { '.gitignore': '', 'node_modules/x/index.js': '' }],
  ])('leaves .gitignore alone where packages are %s', async (_, files) => {
    const repo = project(files)
    repo.commit()
    expect((await repo.run(['init'])).stdout).not.toContain('.gitignore')
  })

  test.each([
    ['git+file:///home/me/agency-lint', true],
    ['file:../agency-lint-0.1.0.tgz', true],
    ['file:vendor/agency-lint-0.1.0.tgz', false],
    ['git+https://example.com/agency-lint.git', false],
  ])('says whether CI will lack %s', async (source, isLacking) => {
    const repo = project({ 'package.json': JSON.stringify({ devDependencies: { 'agency-lint': source } }) })
    const { stdout } = await repo.run(['init', '--ci', 'github', '--dry-run'])
    expect(stdout.includes('CI does not have')).toBe(isLacking)
  })

  test('leaves detection on where it finds no preset', async () => {
    expect(parse((await initialised()).read('agency-lint.yaml')).extends).toEqual(['auto'])
  })

  test('keeps a config, and says when it lets broken links through', async () => {
    const repo = project({ 'agency-lint.json': '{}' })
    expect((await repo.run(['init'])).stdout).toContain('Set LINK.FILE and LINK.ANCHOR to ratchet')
    expect([repo.read('agency-lint.json'), repo.has('agency-lint.yaml')]).toEqual(['{}', false])
  })

  test('says how to install what is missing', async () => {
    const repo = new Scratch({ 'package.json': '{}', 'pnpm-lock.yaml': '', 'node_modules/agency-lint/a': '' })
    expect((await repo.run(['init'])).stdout).toContain('`pnpm add --save-dev husky`')
    expect((await new Scratch({}, { git: false }).run(['init'])).stdout).toContain('Run `git init`')
  })

  test('changes nothing if one file cannot be read', async () => {
    const repo = project({ '.vscode/tasks.json': '{\n"tasks": [\n' })
    const before = state(repo)
    expect(await repo.run(ALL)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^\.vscode\/tasks\.json:3: /),
    })
    expect(state(repo)).toBe(before)
  })

  test.each([
    [undefined, 'husky && agency-lint init --worktrees || exit 0', '.husky/_'],
    ['tsc', 'tsc && (husky && agency-lint init --worktrees || exit 0)', '.husky/_'],
    [
      'node .husky/install.mjs',
      'node .husky/install.mjs && (agency-lint init --worktrees || exit 0)',
      '.husky/_',
    ],
    ['husky', 'husky && (agency-lint init --worktrees || exit 0)', '.husky/_'],
    [
      'husky tools/git && tsc',
      'husky tools/git && tsc && (agency-lint init --worktrees || exit 0)',
      'tools/git/_',
    ],
  ])('adds to the prepare script %s', async (prepare, expected, hooksPath) => {
    const repo = await initialised({ 'package.json': JSON.stringify({ scripts: { prepare } }) })
    expect([prepareOf(repo), repo.git('config', 'core.hooksPath').trim()]).toEqual([expected, hooksPath])
    expect(commit(repo)).toEqual(CHECKED)
  })

  test('gives each root of a repository its own lines', async () => {
    const repo = await initialised(
      { "it's $x/a.md": '', 'b/a.md': '' },
      '--root',
      "it's $x",
      '--ci',
      'github',
    )
    for (const root of ['b', "it's $x"]) await repo.run(['init', '--root', root])
    expect(commit(repo)).toEqual([
      "agency-lint --root it's $x --staged --new --fix",
      'agency-lint --root b --staged --new --fix',
    ])
    const { steps } = parse(repo.read('.github/workflows/agency-lint-it-s-x.yml')).jobs.lint
    expect(steps[0].with).toEqual({ 'fetch-depth': 0 })
    expect(steps.at(-1).run).toBe(
      `node_modules/.bin/agency-lint --root 'it'\\''s $x' --since "origin/$GITHUB_BASE_REF" --new --format github`,
    )
  })

  test('lets a commit pass where the checkout lacks a root, and still checks the others', async () => {
    const repo = await initialised({ 'a/agency-lint.yaml': 'extends: [agency]', 'b/a.md': '' }, '--root', 'a')
    await repo.run(['init', '--root', 'b'])
    repo.write({ a: null })
    expect(commit(repo)).toEqual(['agency-lint --root b --staged --new --fix'])
  })

  test('switches on the hook for merges that the manual gives', async () => {
    const manual = fs.readFileSync(join(PROJECT_ROOT, 'docs/hooks.md'), 'utf8')
    const repo = await initialised({
      '.husky/pre-merge-commit': /# \.husky\/pre-merge-commit[^`]*/.exec(manual)[0],
    })
    const topic = repo.git('commit-tree', '-m', 'topic', '-p', 'HEAD', 'HEAD^{tree}').trim()
    expect(calls(repo, 'merge', '--no-ff', '--no-edit', topic)).toEqual(['agency-lint --staged --new'])
  })

  test("writes a schema that knows every preset's names, where no package has one", async () => {
    const repo = new Scratch({}, { git: false })
    await repo.run(['init'])
    const accepts = new Ajv({ strict: false }).compile(JSON.parse(repo.read('.agency-lint.schema.json')))
    const good = [
      repo.read('agency-lint.yaml'),
      'comments: false\noverrides: [{ files: old/**, rules: { LINK.FILE: off, trust: strict } }]',
      'extends: agency\nignore:\nrules: { input: off, input/limit: { tier: ratchet } }',
      'rules: { trust/behavioral: { threshold: 0.5 } }\nsettings: { team-board: { protectedBranches: main } }',
      'kinds: { rfc: { files: "*.md", schema: { type: object }, lifecycle: { key: a, transitions: { a: b } } } }',
    ]
    const bad = [
      'extend: []',
      'extends: [agncy]',
      'rules: { LINK.FLIE: off }',
      'overrides: [{ files: a, rules: { LINK.FLIE: off } }]',
      'overrides: [{ files: a, rules: { LINK.FILE: { tier: off } } }]',
      'rules: { input: error }',
      'rules: { input: { threshold: 1 } }',
      'settings: { team-board: { x: 1 } }',
    ]
    expect([...good, ...bad].filter((text) => accepts(parse(text)))).toEqual(good)
  })
})

describe('hooks that are there', () => {
  test("husky's keep running, with their exit code, and a lint-staged config is not touched", async () => {
    const repo = await initialised({
      '.husky/pre-commit': 'echo theirs >> "$CALLS" && false && true',
      '.lintstagedrc': '{}',
    })
    expect(commit(repo)).toEqual(['theirs', 'refused'])
    expect(repo.read('.lintstagedrc')).toBe('{}')
  })

  const THEIRS = 'echo theirs >> "$CALLS"'
  test.each([
    [THEIRS, true],
    [`${THEIRS}; exit 0`, true],
    [`${THEIRS}\nexit $?\n`, true],
    [`${THEIRS} && exit\nfalse\n`, true],
    [`if true; then\n  ${THEIRS}\n  exit 0\nfi\nfalse\n`, true],
    [`exec sh -c '${THEIRS}'\n`, true],
    [`cd /\n${THEIRS}\n`, true],
    [`cat <<END >/dev/null\n)\nEND\n${THEIRS}\nexit # done`, true],
    [`${THEIRS}\nfalse\n`, false],
    [`${THEIRS}\nfalse || exit\n`, false],
    [`${THEIRS}\nexec false\n`, false],
    [`set -e\n${THEIRS}\nfalse\nexit 0\n`, false],
  ])('the gate follows %j, unless that fails', async (steps, passes) => {
    const repo = project()
    script(repo, '.githooks/pre-commit', `#!/bin/sh\n${steps}`)
    repo.git('config', 'core.hooksPath', '.githooks')
    await repo.run(['init'])
    expect(commit(repo)).toEqual(['theirs', ...(passes ? CHECKED : ['refused'])])
  })

  test('the block that version 0.1 wrote still runs, is warned of, and is replaced', async () => {
    const old = fixture('stored-0.1')['pre-commit']
    const fresh = (await initialised({ '.husky/pre-commit': `${THEIRS}\n` })).read('.husky/pre-commit')
    const repo = await initialised()
    repo.write({ '.husky/pre-commit': `${old}\n${THEIRS}\n` })
    expect(commit(repo)).toEqual(['lint-staged', 'agency-lint --staged --new', 'theirs'])
    expect((await repo.run(['doctor'])).stdout).toMatch(/^warn .*can lose uncommitted work/m)
    await repo.run(['init'])
    expect(repo.read('.husky/pre-commit')).toBe(fresh)

    repo.write({ '.husky/pre-commit': old.replace('--new || exit', '--new --strict || exit') })
    await repo.run(['init'])
    expect(commit(repo)).toEqual(['agency-lint --staged --new --strict'])

    const changed = old.replace('--verbose', '--verbose --debug').replace('--new ||', '--strict ||')
    repo.write({ '.husky/pre-commit': changed })
    expect((await repo.run(['init'])).stdout).toContain('can lose uncommitted work')
    expect(repo.read('.husky/pre-commit')).toBe(changed)
  })

  test("those in git's own folder keep running, and pre-push gets its lines twice", async () => {
    const repo = project({ 'agency-lint.yaml': 'extends: [team-board]' })
    script(repo, '.git/hooks/post-commit', noting('after'))
    script(repo, '.git/hooks/pre-push', `${noting('theirs')}cut -d' ' -f3 >> "$CALLS"\n`)
    await repo.run(['init'])
    expect(commit(repo)).toEqual([...CHECKED, 'after'])
    repo.git('init', '--bare', '.git/far')
    expect(calls(repo, 'push', '.git/far', 'main:other')).toEqual([
      'agency-lint push .git/far .git/far',
      'refs/heads/main',
      'theirs .git/far .git/far',
      'refs/heads/other',
    ])
  })

  test.each(['--root=web', '--root "./web/"'])('a call with %s is not added again', async (flag) => {
    const hook = `agency-lint ${flag} --staged --new\n`
    const repo = await initialised({ '.husky/pre-commit': hook, 'web/a.md': '' }, '--root', 'web')
    expect(repo.read('.husky/pre-commit')).toBe(hook)
  })

  test('a manager that runs agency-lint on the top is still to be given another root', async () => {
    const repo = project({ 'lefthook.yml': 'run: agency-lint --staged', 'web/a.md': '' })
    expect((await repo.run(['init'])).stdout).not.toContain('Have lefthook.yml run')
    expect((await repo.run(['init', '--root', 'web'])).stdout).toContain(
      'run `agency-lint --root web --staged',
    )
  })

  test('another core.hooksPath stays, and gets the lines', async () => {
    const repo = project()
    script(repo, '.githooks/pre-commit', `${noting('theirs')}exit 0\n`)
    repo.git('config', 'core.hooksPath', '.githooks')
    await repo.run(['init'])
    expect(commit(repo)).toEqual(['theirs', ...CHECKED])
    expect([repo.has('.husky'), repo.read('package.json')]).toEqual([false, MANIFEST])
    expect((await repo.run(['doctor'])).status).toBe(0)
  })

  test.each([
    ['lefthook manages', { 'lefthook.yml': '' }],
    ['pre-commit manages', { '.pre-commit-config.yaml': '' }],
    ['is no shell script', { 'hooks/pre-commit': '#!/usr/bin/env python3\n' }, 'hooks'],
    ['outside the work tree', {}, '../common-hooks'],
    ['would switch off reference-transaction', {}, undefined, 'reference-transaction'],
  ])('are left to the user where it says: %s', async (advice, files, hooksPath, ownHook) => {
    const repo = project(files)
    if (hooksPath) repo.git('config', 'core.hooksPath', hooksPath)
    if (ownHook) script(repo, `.git/hooks/${ownHook}`, '#!/bin/sh\n')
    const config = repo.read('.git/config')
    expect((await repo.run(['init'])).stdout).toContain(advice)
    expect([repo.git('diff', '--name-only'), repo.has('.husky'), repo.read('.git/config')]).toEqual([
      '',
      false,
      config,
    ])
    expect((await repo.run(['doctor'])).status).toBe(1)
  })
})

test.each([
  ['.git/hooks/pre-commit', '../../tools/pre-commit'],
  ['.git/hooks', '../tools'],
])('without a package, %s is left to the user if it is a symbolic link', async (link, target) => {
  const repo = new Scratch({ 'tools/pre-commit': '#!/bin/sh\n' })
  repo.write({ '.git/hooks/.keep': '' })
  repo.write({ [link]: null })
  fs.symlinkSync(target, repo.at(link))
  const { status, stdout } = await repo.run(['init'])
  expect([status, stdout]).toEqual([0, expect.stringContaining(`${link} is a symbolic link`)])
  expect([repo.git('diff'), repo.has('.git/hooks/agency-lint')]).toEqual(['', false])
})

test('without a package, a hook that was switched off stays off', async () => {
  const repo = new Scratch({ 'go.mod': '' })
  repo.write({ '.git/hooks/pre-commit': '#!/bin/sh\nexit 1\n' })
  expect((await repo.run(['init'])).stdout).toContain('.git/hooks/pre-commit is switched off')
  expect(commit(repo)).toEqual([])
})

describe('init --remove', () => {
  const THEIRS = '#!/bin/sh\necho theirs\nexit 0\n'
  const CLAUDE =
    '{\n  "hooks": {\n    "Stop": [\n      { "hooks": [{ "command": "other" }] }\n    ]\n  }\n}\n'

  test.each([
    ['husky that init brought', {}],
    ['a prepare script', { 'package.json': '{\n  "scripts": {\n    "prepare": "tsc"\n  }\n}\n' }],
    [
      "the team's husky",
      {
        'package.json': '{ "scripts": { "prepare": "husky" } }',
        '.husky/pre-commit': THEIRS,
        '.husky/.gitattributes': '',
      },
      '.husky/_',
    ],
    [
      'a hooks folder',
      {
        '.githooks/pre-commit': 'echo theirs\n\n',
        '.githooks/commit-msg': THEIRS,
        '.githooks/.gitattributes': '',
      },
      '.githooks',
    ],
    ["an agent's settings", { '.claude/settings.json': CLAUDE }],
    ["an agent's settings without hooks", { '.claude/settings.json': '{\n  "model": "any"\n}\n' }],
    ['no settings for an agent', { '.claude/settings.json': null }],
  ])('leaves all as it was with %s', async (_, files, hooksPath) => {
    const repo = project({ 'agency-lint.yaml': 'extends: [agency, team-board]\n', ...files })
    repo.git('config', 'core.fileMode', 'false')
    if (hooksPath) repo.git('config', 'core.hooksPath', hooksPath)
    script(repo, '.git/hooks/post-commit', THEIRS)
    const settings = () => repo.git('config', '--local', '--list')
    const before = settings()
    await repo.run(['init', ...('.claude/settings.json' in files ? ['--claude'] : [])])
    await repo.run([])
    expect(repo.git('status', '--short')).not.toBe('')
    expect(await repo.run(['init', '--remove'])).toMatchObject({ status: 0, stderr: '' })
    expect([repo.git('status', '--short', '-uall') + repo.git('diff'), settings()]).toEqual(['', before])
    expect(fs.readdirSync(repo.at('.git')).filter((name) => name.includes('agency-lint'))).toEqual([])
  })

  test('keeps husky on for a script that the team has added since, and works with a broken config', async () => {
    const repo = await initialised()
    repo.write({ '.husky/pre-push': THEIRS, 'agency-lint.yaml': 'extend: [' })
    await repo.run(['init', '--remove'])
    expect([prepareOf(repo), repo.git('config', 'core.hooksPath')]).toEqual(['husky || exit 0', '.husky/_\n'])
    expect(commit(repo)).toEqual([])
  })

  test('names what it keeps, and husky if no hook needs it', async () => {
    const repo = await initialised({
      'package.json': '{ "devDependencies": { "husky": "9" } }',
      '.agency-lint.schema.json': '',
    })
    const said = async () => (await repo.run(['init', '--remove', '--dry-run'])).stdout
    expect(await said()).toMatch(
      /No hook needs husky.*\nKept agency-lint\.yaml and \.agency-lint\.schema\.json\./,
    )
    repo.write({ '.husky/pre-push': THEIRS })
    expect(await said()).not.toContain('needs husky')
  })

  test('names what still runs agency-lint', async () => {
    const repo = await initialised({}, '--ci', 'github')
    repo.replace('.husky/pre-commit', '--fix', '--fix --strict')
    repo.write({
      '.husky/pre-merge-commit': 'agency-lint --staged --new\n',
      '.github/workflows/tools/a.sh': '',
    })
    expect((await repo.run(['init', '--remove'])).stdout).toContain(
      'still run by .husky/pre-commit, .husky/pre-merge-commit and .github/workflows/agency-lint.yml. Take it out there, and run this again,',
    )
  })
})

test('the workflow installs a package of a pnpm workspace from the top, and a repository without one globally', async () => {
  const stepsOf = async (files, root) => {
    const repo = new Scratch(files)
    await repo.run(['init', '--ci', 'github', '--root', root])
    const [name] = fs.readdirSync(repo.at('.github/workflows'))
    return parse(repo.read(`.github/workflows/${name}`)).jobs.lint.steps.slice(2)
  }
  expect((await stepsOf({ 'pnpm-lock.yaml': '', 'docs/package.json': '{}' }, 'docs'))[0]).toEqual({
    run: 'corepack pnpm install --frozen-lockfile',
  })
  expect((await stepsOf({ 'go.mod': '' }, '.')).map(({ run }) => run.split(' --')[0])).toEqual([
    'npm install',
    'agency-lint',
  ])
})

describe('a linked worktree', () => {
  test.each([
    ['that is fresh', ['HEAD'], []],
    ['made without a checkout', ['--no-checkout', 'HEAD'], ['reset', '--hard']],
    ['from before the set-up', ['HEAD~'], []],
    ['that is sparse', ['HEAD'], ['sparse-checkout', 'set', 'docs']],
    ['under core.autocrlf', ['--no-checkout', 'HEAD'], ['-c', 'core.autocrlf=true', 'reset', '--hard']],
  ])('%s is checked', async (_, flags, then) => {
    const repo = await initialised()
    repo.commit()
    repo.git('-c', 'core.hooksPath=none', 'worktree', 'add', '--detach', 'side', ...flags)
    if (then.length > 0) repo.git('-C', 'side', ...then)
    expect(commit(repo, 'side')).toEqual(CHECKED)
    expect((await repo.run(['doctor'], { cwd: 'side' })).status).toBe(0)
  })

  test("runs its own branch's hooks, and follows a new core.hooksPath", async () => {
    const repo = await initialised()
    repo.commit()
    repo.git('-c', 'core.hooksPath=none', 'worktree', 'add', '--detach', 'side')
    repo.write({ 'side/.husky/pre-commit': noting('agency-lint changed') })
    expect(commit(repo, 'side')).toEqual(['agency-lint changed'])
    script(repo, '.git/hooks/pre-commit', noting('plain'))
    repo.git('config', '--unset', 'core.hooksPath')
    expect(commit(repo, 'side')).toEqual(['plain'])
  })
})

describe('doctor', () => {
  const doctor = async (repo, variables) => {
    const { status, lines } = await repo.run(['doctor'], { variables })
    return [
      status,
      ...lines.filter((line) => /^(warn|fail)/.test(line)).map((line) => line.replace(/ +/g, ' ')),
    ]
  }

  test('names what is in force', async () => {
    const repo = await initialised(fixture('harbour'))
    const { stdout } = await repo.run(['doctor'], { variables: { AGENCY_LINT_PARSER: 'remark' } })
    expect(stdout).toMatch(
      /presets +agency.*\(configured\)[^]*parser +remark\n[^]*commit-msg +\.husky\/commit-msg runs/,
    )
    expect(await doctor(repo)).toEqual([0])
  })

  test.each([
    ['[auto]', 'agents (detected)'],
    ['[auto, agents]', 'agents (configured)'],
    ['[auto, skills]', 'skills (configured), agents (detected)'],
    ['[]', 'none (configured)'],
  ])('with extends: %s, the presets are %s', async (list, said) => {
    const repo = new Scratch({ 'AGENTS.md': '', 'agency-lint.yaml': `extends: ${list}\n` })
    expect((await repo.run(['doctor'])).stdout).toContain(`  ${said}; `)
  })

  test.each([
    [1, 'git finds no .git/hooks/pre-commit', (repo) => repo.git('config', '--unset', 'core.hooksPath')],
    [1, 'git finds no .husky/_/pre-commit', (repo) => repo.write({ '.husky/_': null })],
    [1, 'is not executable', (repo) => fs.chmodSync(repo.at('.husky/_/pre-commit'), 0o644)],
    [1, 'there is no .husky/pre-commit', (repo) => repo.write({ '.husky/pre-commit': null })],
    [1, 'does not run', (repo) => repo.replace('.husky/pre-commit', /^agency-lint --staged/m, '# $&')],
    [
      1,
      'does not run',
      (repo) => repo.replace('.husky/pre-commit', 'lint --staged', 'lint --root b --staged'),
    ],
    [1, 'HUSKY=0', () => {}, { HUSKY: '0' }],
    [1, 'in no git repository', (repo) => repo.write({ '.git': null })],
    [2, 'agency-lint.yaml:1: extend is not', (repo) => repo.write({ 'agency-lint.yaml': 'extend: []' })],
    [0, 'fresh worktree may go unchecked', (repo) => repo.write({ '.git/agency-lint-worktrees': null })],
    [0, 'cannot find agency-lint', (repo) => repo.write({ 'node_modules/.bin/agency-lint': null })],
    [0, 'lint-staged runs after', (repo) => repo.replace('.husky/pre-commit', /$/, 'npx lint-staged')],
    [0, 'out of date', (repo) => repo.write({ '.agency-lint.schema.json': '{}' })],
    [0, 'shallow', (repo) => repo.write({ '.git/shallow': repo.git('rev-parse', 'HEAD') })],
    [
      0,
      'in ignore, nothing matches "vendor/**"',
      (repo) => repo.replace('agency-lint.yaml', '# ignore: [', 'ignore: [.husky/, '),
    ],
    [
      0,
      'in kinds.a.files, nothing matches "b"',
      (repo) => repo.replace('agency-lint.yaml', /$/, 'kinds: { a: { files: [package.json, b] } }'),
    ],
  ])('exits %i and says: %s', async (status, text, spoil, variables) => {
    const repo = await initialised()
    spoil(repo)
    expect(await doctor(repo, variables)).toEqual([status, expect.stringContaining(text)])
  })

  test.each([
    ['pre-commit', '.pre-commit-config.yaml', 'python -mpre_commit', '- id: agency-lint'],
    ['lefthook', 'lefthook.yml', 'call_lefthook run', 'run: agency-lint --staged'],
  ])('under %s, names the steps that are left, and never init', async (name, file, line, entry) => {
    const repo = project({ [file]: '' })
    const advice = async () => (await doctor(repo)).at(-1).replace(/^.*?; | \(docs.*\)/g, '')
    expect(await advice()).toBe(`add \`agency-lint --staged\` to ${file}, then run \`${name} install\``)
    repo.write({ [file]: entry })
    expect(await advice()).toBe(`run \`${name} install\``)
    repo.write({ [file]: '' })
    script(repo, '.git/hooks/pre-commit', `#!/bin/sh\n${line}\n`)
    expect(await advice()).toBe(`add it to ${file}`)
  })

  test.each([
    [
      'a package script',
      'npm run check',
      { 'package.json': '{ "scripts": { "check": "agency-lint --staged" } }' },
    ],
    ['another script', 'sh tools/gate.sh', { 'tools/gate.sh': 'npx agency-lint --staged' }],
    ['lefthook', 'call_lefthook run', { 'lefthook.yml': 'run: "agency-lint --staged"' }],
    ['pre-commit.com', 'python -mpre_commit', { '.pre-commit-config.yaml': '- id: agency-lint' }],
  ])('follows a hook through %s', async (_, line, files) => {
    const repo = project(files)
    script(repo, '.git/hooks/pre-commit', '#!/bin/sh\n')
    expect((await doctor(repo))[0]).toBe(1)
    script(repo, '.git/hooks/pre-commit', `#!/bin/sh\n${line}\n`)
    expect((await doctor(repo))[0]).toBe(0)
  })
})
