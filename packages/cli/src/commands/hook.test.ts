import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { BIN, CLEAN_VARIABLES, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const FILES = {
  'agency-lint.yaml': 'rules: { LINK.FILE: strict }\n',
  'a.md': '[b](b.md#b)\n',
  'b.md': '# B\n',
  'debt.md': '[x](gone.md)\n',
}
const BROKEN = '[x](missing.md)\n'
const STOP = { hook_event_name: 'Stop', stop_hook_active: false }
const edit = (file_path) => ({ hook_event_name: 'PostToolUse', tool_name: 'Edit', tool_input: { file_path } })

/** The reason with which the agent is sent back, if it is. */
async function reasonFor(repo, event, variables) {
  const { status, stdout, stderr } = await repo.run(['hook'], {
    input: JSON.stringify({ cwd: repo.root, ...event }),
    variables,
  })
  expect([status, stderr]).toEqual([0, ''])
  if (stdout === '') return undefined
  const { decision, reason } = JSON.parse(stdout)
  expect(decision).toBe('block')
  return reason
}

test('hands back new errors, and neither old ones nor warnings', async () => {
  const repo = new Scratch(FILES)
  repo.write({ 'b.md': '# Other\n' })
  expect(await reasonFor(repo, STOP)).toBeUndefined()
  repo.write({ 'c.md': BROKEN })
  for (const event of [
    STOP,
    edit(repo.at('c.md')),
    edit('b.md'),
    { hook_event_name: 'PostToolUse', tool_name: 'Bash' },
  ])
    expect((await reasonFor(repo, event)).match(/^.*::\w+/gm)).toEqual(['c.md::ERROR'])
})

test('says that the commit would be blocked only of what git tracks', async () => {
  const repo = new Scratch(FILES)
  repo.write({ 'scratch.md': BROKEN })
  const reason = await reasonFor(repo, STOP)
  expect(reason).toContain('Git does not track scratch.md')
  expect(reason).not.toContain('block')
  repo.git('add', '-A')
  expect(await reasonFor(repo, STOP)).toContain('would block the next commit')
  expect(await reasonFor(repo, { ...STOP, permission_mode: 'plan' })).toBeUndefined()
})

test('judges the project, although the agent has changed to another repository', async () => {
  const [repo, other] = [new Scratch(FILES), new Scratch(FILES)]
  repo.write({ 'a.md': BROKEN })
  expect(await reasonFor(other, STOP, { CLAUDE_PROJECT_DIR: repo.root })).toContain('a.md::ERROR')
})

test('sends an agent back only once, even with a broken config', async () => {
  const repo = new Scratch(FILES)
  repo.write({ 'agency-lint.yaml': 'rule: {}' })
  expect(await reasonFor(repo, STOP)).toContain('agency-lint.yaml:1')
  expect(await reasonFor(repo, { ...STOP, stop_hook_active: true })).toBeUndefined()
})

test('keeps quiet about other events, code and other repositories', async () => {
  const [repo, other] = [new Scratch(FILES), new Scratch(FILES)]
  for (const each of [repo, other]) each.write({ 'c.md': BROKEN, 'main.ts': '' })
  for (const event of [{ hook_event_name: 'PreToolUse' }, edit('main.ts'), edit(other.at('c.md'))])
    expect(await reasonFor(repo, event)).toBeUndefined()
})

test('judges the worktree that the file or the agent is in', async () => {
  const repo = new Scratch(FILES)
  repo.git('worktree', 'add', '--detach', 'side')
  repo.write({ 'side/c.md': BROKEN })
  expect(await reasonFor(repo, edit('side/c.md'))).toContain('\nc.md::ERROR')
  expect(await reasonFor(repo, { ...STOP, cwd: repo.at('side') })).toContain('\nc.md::ERROR')
})

test('says how to see the rest of a long list', async () => {
  const repo = new Scratch(FILES)
  repo.write({ 'c.md': BROKEN.repeat(25) })
  const reason = await reasonFor(repo, STOP)
  expect([reason.match(/::ERROR/g).length, reason.includes('the other 5')]).toEqual([20, true])
})

test.each([
  [[], 'not json'],
  [[], '[]'],
  [[], JSON.stringify({ ...STOP, cwd: 'gone' })],
  [['--strct'], JSON.stringify(STOP)],
])('fails with 1, which blocks nothing: %j %s', async (args, input) => {
  expect(await new Scratch(FILES).run(['hook', ...args], { input })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^agency-lint hook: .*\n$/),
  })
})

test("init --claude adds a command that works in a fresh worktree, beside the user's", async () => {
  const theirs = { hooks: [{ type: 'command', command: 'true' }] }
  const repo = new Scratch({
    ...FILES,
    '.claude/settings.json': JSON.stringify({ hooks: { Stop: [theirs] } }),
  })
  repo.git('worktree', 'add', '--detach', 'my side')
  repo.write({
    'node_modules/.bin/agency-lint': `#!/bin/sh\nexec '${process.execPath}' '${BIN}' "$@"\n`,
    'my side/c.md': BROKEN,
  })
  fs.chmodSync(repo.at('node_modules/.bin/agency-lint'), 0o755)
  await repo.run(['init', '--claude'])

  const { PostToolUse, Stop } = JSON.parse(repo.read('.claude/settings.json')).hooks
  expect([PostToolUse[0].hooks, Stop[0]]).toEqual([Stop[1].hooks, theirs])
  const cwd = repo.at('my side')
  const env = { ...CLEAN_VARIABLES, CLAUDE_PROJECT_DIR: cwd }
  const { stdout } = spawnSync('sh', ['-c', Stop[1].hooks[0].command], {
    cwd,
    env,
    input: JSON.stringify(STOP),
  })
  expect(JSON.parse(stdout).reason).toContain('c.md::ERROR')
})
