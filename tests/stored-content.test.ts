// Content that git does not store as it is on disk: filters, Git LFS, partial clones, and modes.
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { workTreeSnapshot } from '@agency-lint/sources'
import { locate } from '@agency-lint/host'
import { CLEAN_VARIABLES, Scratch } from '@agency-lint/testing'
import { describe, expect, test } from 'vitest'

const PAGE = '# Wages\n\n[old](gone.md)\n'
const COUNTED = 'Not checked: 1 file '
const linked = ({ lines }) => lines.map((line) => /^(.*?)::.*?"(.*?)"/.exec(line).slice(1).join(' '))

function filtered(clean, smudge) {
  const repo = new Scratch()
  repo.git('config', 'filter.seal.clean', clean)
  repo.git('config', 'filter.seal.smudge', smudge)
  repo.write({
    '.gitattributes': 'wages.md filter=seal\n',
    'wages.md': PAGE,
    'a.md': '[a](wages.md#wages)\n',
  })
  repo.commit()
  return repo
}

describe('a filtered file', () => {
  test.each([
    ['binary', 'gzip -n', 'gzip -d'],
    ['other text', 'tr a-z n-za-m', 'tr a-z n-za-m'],
  ])(
    'that is stored as %s is judged as a checkout holds it, and stays out of the cache',
    async (_, ...filter) => {
      const repo = filtered(...filter)
      repo.write({ 'wages.md': `${PAGE}[new](staged.md)\n` })
      repo.git('add', '-u')
      for (const unstaged of ['', '[newer](unstaged.md)\n']) {
        fs.appendFileSync(repo.at('wages.md'), unstaged)
        expect(linked(await repo.run(['--staged', '--new']))).toEqual(['wages.md staged.md'])
      }
      expect(linked(await repo.run(['--new']))).toEqual(['wages.md staged.md', 'wages.md unstaged.md'])
      const cache = '.git/agency-lint/cache'
      for (const name of fs.readdirSync(repo.at(cache)))
        expect(repo.read(`${cache}/${name}`)).not.toContain('staged.md')
    },
  )

  test('that is still enciphered only exists, until it is unlocked', async () => {
    const repo = filtered('gzip -n', 'gzip -d')
    const config = repo.read('.git/config')
    const checkOut = () => {
      repo.write({ 'wages.md': null })
      repo.git('checkout', 'wages.md')
    }
    repo.git('config', '--remove-section', 'filter.seal')
    checkOut()
    for (const flags of [[], ['--staged']])
      expect(await repo.run(flags)).toMatchObject({ stdout: '', stderr: expect.stringContaining(COUNTED) })
    repo.write({ '.git/config': config })
    checkOut()
    expect(linked(await repo.run())).toEqual(['wages.md gone.md'])
  })

  test("of Git LFS is read from the clone's own store, and never downloaded", async () => {
    const id = createHash('sha256').update(PAGE).digest('hex')
    const repo = new Scratch({
      '.gitattributes': '*.md filter=lfs\n',
      'wages.md': `version https://git-lfs.github.com/spec/v1\noid sha256:${id}\nsize ${PAGE.length}\n`,
    })
    repo.git('config', 'filter.lfs.smudge', 'touch .git/downloaded')
    repo.write({ 'wages.md': null })
    expect(await repo.run(['--staged'])).toMatchObject({
      stdout: '',
      stderr: expect.stringContaining(COUNTED),
    })
    repo.write({ [`.git/lfs/objects/${id.slice(0, 2)}/${id.slice(2, 4)}/${id}`]: PAGE })
    expect(linked(await repo.run(['--staged']))).toEqual(['wages.md gone.md'])
    expect(repo.has('.git/downloaded')).toBe(false)
  })
})

describe('a clone without blobs', () => {
  const pages = (text) =>
    Object.fromEntries([1, 2, 3, 4].map((n) => [`piers/${n}.md`, `${PAGE}${n}${text}\n`]))

  function cloned(...flags) {
    const origin = new Scratch({ ...pages(''), 'menu.md': '# Menu\n' })
    origin.write({ ...pages(' again'), 'menu.md': '# Menu\n[tea](tea.md) [pier](piers/1.md#wages)\n' })
    origin.commit()
    origin.git('config', 'uploadpack.allowFilter', 'true')
    const repo = new Scratch(undefined, { git: false })
    repo.git('clone', '-q', '--filter=blob:none', ...flags, pathToFileURL(origin.root).href, '.')
    const packs = () =>
      fs.readdirSync(repo.at('.git/objects/pack')).filter((name) => name.endsWith('.pack')).length
    const before = packs()
    return { origin, repo, fetches: () => packs() - before }
  }

  test.each([[[]], [['--staged']]])('fetches nothing for %j, and counts what it lacks', async (flags) => {
    const { repo, fetches } = cloned('--sparse')
    const run = await repo.run(flags)
    expect([linked(run), fetches()]).toEqual([['menu.md tea.md'], 0])
    expect(run.stderr).toContain('Not checked: 4 files')
  })

  test('fetches the base of --since in one go', async () => {
    const { repo, fetches } = cloned()
    expect([linked(await repo.run(['--since', 'HEAD~', '--new'])), fetches()]).toEqual([
      ['menu.md tea.md'],
      1,
    ])
  })

  test('calls nothing new where the base cannot be fetched, and says so', async () => {
    const { origin, repo } = cloned()
    origin.write({ '.git': null })
    expect(await repo.run(['--since', 'HEAD~', '--new'])).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('Not checked: 5 files'),
    })
  })
})

test.each([
  ['true', 'file', 'executable'],
  ['false', 'executable', 'file'],
])('with core.fileMode=%s, a file has the mode that git would give it', async (setting, edited, added) => {
  const repo = new Scratch({ 'edited.sh': '' })
  repo.git('config', 'core.fileMode', setting)
  repo.git('update-index', '--chmod=+x', 'edited.sh')
  repo.write({ 'edited.sh': 'true\n', 'added.sh': '' })
  fs.chmodSync(repo.at('added.sh'), 0o755)
  const { files } = await workTreeSnapshot(await locate(repo.root, CLEAN_VARIABLES))
  expect([files.get('edited.sh').mode, files.get('added.sh').mode]).toEqual([edited, added])
})
