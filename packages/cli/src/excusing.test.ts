import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const HOOK = ['--staged', '--new', '--fix']
const lastLine = ({ stderr }) => stderr.trimEnd().split('\n').at(-1)

async function commit(repo, files, ...flags) {
  repo.write(files)
  repo.git('add', '-A')
  return repo.run([...HOOK, ...flags])
}

test('a blocked commit ends with the comment that lets it through', async () => {
  const repo = new Scratch({ 'agency-lint.yaml': 'rules: { LINK.FILE: ratchet }\n' })
  const comment = '<!-- agency-lint-disable-next-line LINK.FILE -->'
  expect(lastLine(await commit(repo, { 'a.md': '[a](gone.md)\n' }))).toBe(
    `If a finding is wrong, excuse it: in a.md, put \`${comment}\` above line 1, and stage the file.`,
  )
  expect(lastLine(await repo.run())).not.toContain('excuse')

  const passed = await commit(repo, { 'a.md': `${comment}\n[a](gone.md)\n` })
  expect([passed.status, lastLine(passed)]).toEqual([0, expect.stringContaining('1 waived')])
})

test('where no comment can, it ends with the override that does', async () => {
  const config = 'kinds: { rfc: { files: "*.md", lifecycle: { key: s, frozen: { in: [final] } } } }\n'
  const path = '[a], b.md'
  const repo = new Scratch({ 'agency-lint.yaml': config, [path]: '---\ns: final\n---\n' })
  const line = lastLine(await commit(repo, { [path]: '---\ns: final\n---\nDogs pay.\n' }))
  const [, override] = /in agency-lint\.yaml, add `(.*)`/.exec(line)
  expect((await commit(repo, { 'agency-lint.yaml': config + override })).status).toBe(0)
})

test('a warning too many blocks a commit as well', async () => {
  const result = await commit(
    new Scratch({ 'a.md': '' }),
    { 'a.md': '[a](gone.md)\n' },
    '--max-warnings',
    '0',
  )
  expect([result.status, lastLine(result)]).toEqual([1, expect.stringContaining('LINK.FILE -->')])
})

test('a refused message ends with the override that lets it through, in a linked worktree too', async () => {
  const config = 'extends: [agency]\nrules: { FR.B.4: strict }\n'
  const repo = new Scratch({ 'agency-lint.yaml': config })
  const files = ['.git/COMMIT_EDITMSG', '.git/worktrees/side/COMMIT_EDITMSG']
  repo.write(Object.fromEntries(files.map((file) => [file, 'Add routes\n'])))
  const refused = await repo.run(['message', files[0]])
  const [, override] = /in agency-lint\.yaml, add `(.*)`/.exec(lastLine(refused))
  repo.write({ 'agency-lint.yaml': config + override })
  for (const file of [files[0], repo.at(files[1])])
    expect(await repo.run(['message', file])).toMatchObject({ status: 0, stdout: '', stderr: '' })
  expect((await repo.run(['message', '-'], { input: 'Add routes' })).status).toBe(1)
})

test.each([[['explain', 'LINK.FILE']], [['--help']]])('%j says how', async (args) => {
  const { stdout } = await new Scratch({}, { git: false }).run(args)
  expect(stdout).toMatch(/agency-lint-disable-next-line LINK\.FILE[^]*overrides: /)
})
