import { execFile } from 'node:child_process'
import { readdirSync, readFileSync, statSync, truncateSync, utimesSync, writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { BIN, CLEAN_VARIABLES, fixture, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { FileCache } from './cache.ts'

const FOLDER = '.git/agency-lint/cache'
const drifted = () => new Scratch({ ...fixture('harbour'), 'tools/a.md': '[b](b.md) [c](../TASK.md#gone)\n' })
const cacheFile = (repo) => repo.at(`${FOLDER}/${readdirSync(repo.at(FOLDER))[0]}`)

test.each([
  ['cut short', (file) => truncateSync(file, statSync(file).size >> 1)],
  [
    'left with half a segment by a killed run',
    (file) => writeFileSync(file, `${'0'.repeat(40)} 99\nkey\t{`, { flag: 'a' }),
  ],
  ['emptied', (file) => truncateSync(file, 0)],
  [
    'changed into other valid records',
    (file) => writeFileSync(file, readFileSync(file, 'utf8').replaceAll('b.md', 'a.md')),
  ],
])('a cache file that is %s changes no result', async (_, damage) => {
  const repo = drifted()
  const cold = await repo.run()
  const whole = readFileSync(cacheFile(repo))
  damage(cacheFile(repo))
  expect(readFileSync(cacheFile(repo))).not.toEqual(whole)
  expect(cold.lines).toHaveLength(2)
  expect(await repo.run()).toEqual(cold)
})

test('a folder that cannot be written changes no result', async () => {
  const repo = drifted()
  // Permissions do not stop root, but a file in the folder's place does.
  repo.write({ '.git/agency-lint': '' })
  expect(await repo.run()).toEqual(await repo.run(['--no-cache']))
})

test('--no-cache writes none, and a warm run does not write again', async () => {
  const repo = drifted()
  await repo.run(['--no-cache'])
  expect(repo.has(FOLDER)).toBe(false)
  await repo.run()
  const { size } = statSync(cacheFile(repo))
  await repo.run()
  expect(statSync(cacheFile(repo)).size).toBe(size)
})

test('eight runs at once agree, and leave a sound cache', async () => {
  const repo = drifted()
  const run = () => promisify(execFile)(process.execPath, [BIN], { cwd: repo.root, env: CLEAN_VARIABLES })
  const outputs = await Promise.all(Array.from({ length: 8 }, run))
  const { stdout } = await repo.run(['--no-cache'])
  expect([...outputs, await run()].map((output) => output.stdout)).toEqual(Array(9).fill(stdout))
})

test('another version reads nothing of this one, and old files and what killed runs left are removed', () => {
  const repo = new Scratch({ 'cache/v1.records.half-written': 'x' }, { git: false })
  utimesSync(repo.at('cache/v1.records.half-written'), 0, 0)
  for (const version of [1, 2, 3, 4, 5]) {
    const cache = new FileCache(repo.at('cache'), `v${version}`)
    expect(cache.get('key')).toBeUndefined()
    cache.set('key', version)
    cache.save()
    utimesSync(repo.at(`cache/v${version}.records`), version, version)
  }
  expect(readdirSync(repo.at('cache')).sort()).toEqual([2, 3, 4, 5].map((n) => `v${n}.records`))
  expect(new FileCache(repo.at('cache'), 'v3').get('key')).toBe(3)
})

test('records that no run uses any more are dropped', () => {
  const repo = new Scratch({}, { git: false })
  for (let run = 0; run < 8; run++) {
    const cache = new FileCache(repo.root, 'cache')
    cache.set(`key${run}`, 'x'.repeat(0.4 * 2 ** 20))
    cache.save()
  }
  const cache = new FileCache(repo.root, 'cache')
  const kept = [0, 1, 2, 3, 4, 5, 6, 7].filter((run) => cache.get(`key${run}`) !== undefined)
  expect(kept).toEqual([expect.any(Number), expect.any(Number), 7])
  expect(statSync(repo.at('cache.records')).size).toBeLessThan(2.5 * 2 ** 20)
})

const TEMPLATE = '.clawteam/templates/pier.toml'
const template = (value) => `[template]\nname = "pier"\nenv = { TILL_PASSWORD = "${value}" }\n`
const cached = (repo) =>
  readdirSync(repo.at('.git/agency-lint'), { recursive: true })
    .filter((name) => /[\\/]/.test(name))
    .map((name) => repo.read(`.git/agency-lint/${name}`))
    .join()

test.each([[[]], [['--new']], [['--staged']], [['graph']]])(
  '%j keeps no secret of any revision',
  async (args) => {
    const repo = new Scratch({
      'agency-lint.yaml': 'extends: [team-board]\nrules: { TEAM.SECRET: off }\n',
      [TEMPLATE]: template('qz-1'),
    })
    repo.write({ [TEMPLATE]: template('made-up-gangway') })
    const cold = await repo.run(args)
    expect(cached(repo)).not.toMatch(/qz-1|gangway/)
    expect(await repo.run(args)).toEqual(cold)
  },
)

test('an API key in any document is not kept', async () => {
  const key = `sk-${'Zq'.repeat(12)}`
  const repo = new Scratch({ 'a.md': `# ${key}\n\n[a](${key}.md) [b](#b)\n`, 'b.md': '# B\n' })
  expect((await repo.run()).lines).toHaveLength(2)
  expect(cached(repo)).not.toMatch(/zqzq/i)
})

test('what was stored before it was known as a secret goes, as do files that were never filtered', async () => {
  const repo = new Scratch({ 'a.md': '[a](made-up-gangway.md)\n' })
  await repo.run()
  repo.write({
    [`${FOLDER}/0123-satteri`]: 'made-up-gangway',
    'agency-lint.yaml': 'extends: [team-board]\n',
    [TEMPLATE]: template('made-up-gangway'),
  })
  await repo.run()
  expect(cached(repo)).not.toContain('gangway')
})

test('so does the stored run of another work tree', async () => {
  const repo = new Scratch({ 'a.md': '[a](made-up-gangway.md)\n', '.gitignore': 'side\n' })
  repo.git('worktree', 'add', '-q', '--detach', 'side')
  await repo.run([], { cwd: 'side' })
  const stored = () => readdirSync(repo.at('.git/worktrees/side/agency-lint/runs'))
  expect(stored()).not.toEqual([])
  repo.write({ 'agency-lint.yaml': 'extends: [team-board]\n', [TEMPLATE]: template('made-up-gangway') })
  await repo.run()
  expect(stored()).toEqual([])
})
