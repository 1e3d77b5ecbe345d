import { mkdirSync, renameSync, symlinkSync } from 'node:fs'
import { fixture, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const LEDGER = '.agency/audit/ledger.jsonl'
const MARK = ['audit', 'mark', '--category', 'naming']
const example = () => new Scratch(fixture('audit'))
const recordsIn = (repo) =>
  repo
    .read(LEDGER)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
const pathsIn = (repo) => recordsIn(repo).map(({ path }) => path)

test('the example is clean, and next follows its imports', async () => {
  const repo = example()
  const next = async (...flags) =>
    (await repo.run(['audit', 'next', ...flags], { cwd: 'src' })).lines.join(' ').replace(/src\/|\.mjs/g, '')
  expect(await repo.run()).toMatchObject({ status: 0, lines: [] })
  expect(await next('--limit=0')).toBe('app fares routes berths')
  expect(await next('--category', 'naming', '--limit', '3')).toBe('app fares berths')
  repo.write(Object.fromEntries([...'abcdefgh'].map((name) => [`${name}.py`, ''])))
  expect((await next()).split(' ')).toHaveLength(10)
})

test("mark records the work tree's blob, sorts, and replaces", async () => {
  const repo = example()
  repo.write({ 'src/routes.mjs': '// none\n' })
  await repo.run(['audit', 'mark', '--category=error-messages', 'src/routes.mjs'])
  expect(await repo.run([...MARK, 'routes.mjs', './app.mjs', 'app.mjs'], { cwd: 'src' })).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  })
  const record = (path, category) => ({
    path,
    category,
    reviewedAt: '2026-03-05T00:00:00Z',
    blob: repo.git('hash-object', path).trim(),
  })
  expect(recordsIn(repo)).toEqual([
    record('src/app.mjs', 'naming'),
    record('src/routes.mjs', 'error-messages'),
    record('src/routes.mjs', 'naming'),
  ])
})

test('under core.autocrlf, a review lasts from before a commit until after it', async () => {
  const repo = example()
  const paths = ['src/app.mjs', 'src/berths.mjs', 'src/new.mjs']
  const next = async () => (await repo.run(['audit', 'next', '--category=naming'])).lines
  repo.write({ 'src/berths.mjs': '// stored with\r\n' })
  repo.git('add', '.')
  repo.git('config', 'core.autocrlf', 'true')
  repo.write(Object.fromEntries(paths.map((path) => [path, `// ${path}\r\n`])))
  await repo.run([...MARK, ...paths])
  expect(await next()).toEqual(['src/fares.mjs', 'src/routes.mjs', ...paths])
  repo.git('add', '.')
  for (const { path, blob } of recordsIn(repo)) expect(blob).toBe(repo.git('rev-parse', `:${path}`).trim())
})

test('mark starts a ledger, with the time in whole seconds', async () => {
  const repo = example()
  repo.write({ '.agency': null })
  await repo.run([...MARK, 'src/app.mjs'], { variables: { AGENCY_LINT_TODAY: '' } })
  const [{ reviewedAt }] = recordsIn(repo)
  expect(reviewedAt).toMatch(/:\d\dZ$/)
  expect(Math.abs(Date.now() - Date.parse(reviewedAt))).toBeLessThan(600_000)
})

test('mark gives a record that passed on its new path, once, and keeps an orphan', async () => {
  const repo = example()
  const [routes] = recordsIn(repo)
  const others = [
    { ...routes, path: 'src/copy.mjs', reviewedAt: '2026-01-01T00:00:00Z' },
    { ...routes, path: 'src/gone.mjs', blob: '0'.repeat(40) },
  ]
  repo.write({ [LEDGER]: [routes, ...others].map((one) => JSON.stringify(one)).join('\n') })
  repo.git('mv', 'src/routes.mjs', 'src/ways.mjs')
  await repo.run([...MARK, 'src/app.mjs'])
  expect(recordsIn(repo).slice(1)).toEqual([others[1], { ...routes, path: 'src/ways.mjs' }])
})

test('mark keeps the bytes of other records, the mark and the line ends', async () => {
  const repo = example()
  const line = repo.read(LEDGER).trim().replaceAll(',', ', ')
  repo.write({ [LEDGER]: `\ufeff${line}\r\n` })
  await repo.run([...MARK, 'src/app.mjs'])
  expect(repo.read(LEDGER).split('\r\n')).toEqual([
    expect.stringMatching(/^\ufeff\{"path":"src\/app/),
    line,
    '',
  ])
})

test.each([
  [
    'git ignores',
    (repo) => {
      repo.git('rm', '--cached', LEDGER)
      repo.write({ '.gitignore': '*.jsonl\n' })
    },
  ],
  [
    'is a symbolic link',
    (repo) => {
      renameSync(repo.at(LEDGER), repo.at('reviews.jsonl'))
      symlinkSync('../../reviews.jsonl', repo.at(LEDGER))
    },
  ],
])('mark loses nothing of a ledger that %s', async (_, prepare) => {
  const repo = example()
  prepare(repo)
  await repo.run([...MARK, 'src/app.mjs'])
  expect(pathsIn(repo)).toEqual(['src/app.mjs', 'src/routes.mjs'])
})

test('marks at the same moment all take effect', async () => {
  const repo = example()
  await Promise.all(['app', 'berths', 'fares'].map((name) => repo.run([...MARK, `src/${name}.mjs`])))
  expect(pathsIn(repo)).toHaveLength(4)
})

test('a refusal is exit 2, names its cause, and writes nothing', async () => {
  const repo = example()
  const refuses = async (args, cause) => {
    const before = repo.git('diff')
    expect(await repo.run(args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    })
    expect(repo.git('diff')).toBe(before)
  }
  await refuses(['audit', 'next', '--category', 'nameing'], 'did you mean "naming"?')
  await refuses(['audit', 'next', '--limit', '-1'], 'whole number')
  await refuses(['audit', 'mark', 'src/app.mjs'], '--category')
  await refuses([...MARK, 'src/app.mjs', 'README.md'], 'does not match the setting files')
  await refuses([...MARK, 'src'], 'no such file')

  repo.write({ [LEDGER]: '\n{\n', 'agency-lint.yaml': 'extends: [audit]\nrules: { AUDIT.LEDGER: off }\n' })
  await refuses([...MARK, 'src/app.mjs'], `${LEDGER}:2: AUDIT.LEDGER`)
  repo.write({ [LEDGER]: '\0' })
  await refuses(['audit', 'next'], 'is binary')
  repo.write({ [LEDGER]: null })
  mkdirSync(repo.at(LEDGER))
  await refuses(['audit', 'next'], 'cannot be read')
  repo.write({ 'agency-lint.yaml': null })
  await refuses(['audit', 'next'], 'put "extends: [auto, audit]" in agency-lint.yaml')
})
