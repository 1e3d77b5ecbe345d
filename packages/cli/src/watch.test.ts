// --watch as VS Code runs it: with the command and the problem matcher that init writes.
import { spawn } from 'node:child_process'
import * as fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { BIN, CLEAN_VARIABLES, fixture, Scratch } from '@agency-lint/testing'
import { parse } from 'jsonc-parser'
import { expect, onTestFinished, test, vi } from 'vitest'

const argsOf = ({ command }) => command.split('agency-lint ')[1].split(' ')

function problemsIn(output, { pattern: { regexp, ...groups } }) {
  const matches = output
    .split('\n')
    .map((line) => new RegExp(regexp).exec(line))
    .filter(Boolean)
  return matches.map((match) =>
    Object.fromEntries(Object.entries(groups).map(([key, group]) => [key, match[group]])),
  )
}

async function withTasks(files) {
  const theirs = '{\n  // Mine.\n  "tasks": [{ "label": "build" }]\n}\n'
  const repo = new Scratch({ '.gitignore': 'out/\n', '.vscode/tasks.json': theirs, ...files })
  await repo.run(['init', '--vscode'])
  const text = repo.read('.vscode/tasks.json')
  expect(text).toContain('// Mine.\n  "tasks": [{ "label": "build" },')
  const [, once, background] = parse(text).tasks
  return { repo, once, background }
}

test('the matcher puts each finding on its line', async () => {
  const { repo, once } = await withTasks({ 'my docs/a.md': '# A\n\nSee [x](<gone 1:2: [x].md>).\n' })
  const { stdout, stderr } = await repo.run(argsOf(once))
  expect(problemsIn(stdout + stderr, once.problemMatcher)).toEqual([
    {
      file: 'my docs/a.md',
      line: '3',
      column: expect.any(String),
      severity: 'warning',
      code: 'LINK.FILE',
      message: expect.stringContaining('gone 1:2: [x].md'),
    },
  ])
})

test('a finding on a folder is put on a file, also by the task that an earlier release wrote', async () => {
  const { repo } = await withTasks({ ...fixture('harbour'), 'prompts/tide-sources/brief.md': null })
  const written = repo.read('.vscode/tasks.json')
  repo.write({ '.vscode/tasks.json': written.replaceAll('--format editor', '--format unix') })
  await repo.run(['init', '--vscode'])
  expect(repo.read('.vscode/tasks.json')).toBe(written)

  const [, task] = parse(written).tasks
  expect(problemsIn((await repo.run(argsOf(task))).stdout, task.problemMatcher)).toContainEqual(
    expect.objectContaining({
      file: 'prompts/tide-sources/prompt.md',
      message: expect.stringMatching(/^prompts\/tide-sources: /),
    }),
  )
})

test('follows files, new folders, commits and a broken config', async () => {
  const { repo, background } = await withTasks({ 'a.md': '[b](b.md)\n', 'b.md': '', 'out/kept': '' })
  const { beginsPattern, endsPattern } = background.problemMatcher.background
  // The output goes into the watched folder, where it must not set off another run.
  const log = fs.openSync(repo.at('log.txt'), 'a')
  const child = spawn(process.execPath, [BIN, ...argsOf(background)], {
    cwd: repo.root,
    env: CLEAN_VARIABLES,
    stdio: ['ignore', log, log],
  })
  onTestFinished(() => {
    child.kill()
    fs.closeSync(log)
  })

  const runs = () => repo.read('log.txt').split(new RegExp(beginsPattern, 'm')).slice(1)
  const settlesOn = (expected, said = '') =>
    vi.waitFor(() => {
      const last = runs().at(-1) ?? ''
      expect(last).toMatch(new RegExp(endsPattern, 'm'))
      expect(last).toContain(said)
      expect(
        problemsIn(last, background.problemMatcher).map(({ file, severity }) => `${file} ${severity}`),
      ).toEqual(expected)
    }, 20_000)

  await settlesOn([])
  repo.write({ 'out/page.md': '' })
  await sleep(400)
  expect(runs()).toHaveLength(1)

  repo.write({ 'b.md': null })
  await settlesOn(['a.md error'])
  const config = repo.read('agency-lint.yaml')
  repo.write({ 'agency-lint.yaml': 'rules: [' })
  await settlesOn([], 'not valid YAML')
  repo.write({ 'agency-lint.yaml': config })
  fs.mkdirSync(repo.at('new/deep'), { recursive: true })
  await settlesOn(['a.md error'])
  repo.write({ 'new/deep/c.md': '[x](gone.md)\n' })
  await settlesOn(['a.md error', 'new/deep/c.md error'])
  repo.commit()
  await settlesOn(['a.md warning', 'new/deep/c.md warning'])
})
