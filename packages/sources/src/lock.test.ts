import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { BIN, CLEAN_VARIABLES, Scratch } from '@agency-lint/testing'
import { expect, onTestFinished, test } from 'vitest'
import { withLock } from './lock.ts'

const NOTE = '---\ntags: []\n---\n\n## Log\n\n- start\n'
const optionsIn = (repo) => ({ cwd: repo.root, env: CLEAN_VARIABLES })
const leftIn = (repo) => readdirSync(repo.at('.git/agency-lint')).filter((name) => name !== 'cache')

test('eight processes at once all take effect, and leave nothing behind', async () => {
  const repo = new Scratch({ 'note.md': NOTE })
  const runs = [...'abcd'].flatMap((item) => [
    ['edit', 'note.md', '--append-list', 'tags', item],
    ['section', 'note.md', '--append-list-item', 'Log', item],
  ])
  await Promise.all(
    runs.map((args) => promisify(execFile)(process.execPath, [BIN, ...args], optionsIn(repo))),
  )
  expect(repo.read('note.md').match(/- \w$/gm).sort().join('')).toBe('- a- a- b- b- c- c- d- d')
  expect(repo.git('status', '--porcelain')).toBe(' M note.md\n')
  expect(leftIn(repo)).toEqual([])
})

test('a holder that is killed blocks nobody', async () => {
  // A plugin loads while the lock is held, and this one waits for its end.
  const repo = new Scratch({
    'note.md': NOTE,
    'agency-lint.yaml': 'plugins: [./wait.mjs]\n',
    'wait.mjs': "console.log('holding')\nawait new Promise((resolve) => setTimeout(resolve, 60_000))\n",
  })
  const holder = spawn(process.execPath, [BIN, 'edit', 'note.md', '--set', 'a=1'], optionsIn(repo))
  onTestFinished(() => void holder.kill('SIGKILL'))
  await once(holder.stdout, 'data')
  repo.write({ 'agency-lint.yaml': null })

  const waiter = repo.run(['edit', 'note.md', '--set', 'b=2'])
  while (leftIn(repo).length < 2) await sleep(5)
  expect(repo.read('note.md')).toBe(NOTE)
  holder.kill('SIGKILL')
  expect((await waiter).status).toBe(0)
  expect(repo.read('note.md')).toBe(NOTE.replace('[]', '[]\nb: 2'))
  expect(leftIn(repo)).toEqual([])
})

test.runIf(existsSync('/proc/self/stat'))(
  'nor does one whose number has gone to another process',
  async () => {
    const repo = new Scratch({ 'note.md': NOTE })
    const earlier = `${process.pid}.1.x`
    repo.write({
      [`.git/agency-lint/lock/${earlier}`]: '',
      [`.git/agency-lint/lock.${earlier}/${earlier}`]: '',
      '.git/agency-lint/.agency-lint-half': '',
    })
    expect((await repo.run(['edit', 'note.md', '--set', 'b=2'])).status).toBe(0)
    expect(leftIn(repo)).toEqual([])
  },
)

test('an action that throws gives the lock back', async () => {
  const repo = new Scratch()
  const place = { root: repo.root, checkout: { gitDir: repo.at('.git') } }
  await expect(withLock(place, () => Promise.reject(new Error('failed')))).rejects.toThrow('failed')
  expect(leftIn(repo)).toEqual([])
})
