import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './stray-scripts.ts'

const { findings, lint } = tester(check)
const found = async (paths, more, config) =>
  (await findings({ ...Object.fromEntries(paths.map((path) => [path, ''])), ...more }, { config })).map(
    ({ path }) => path,
  )

test('folders are exempt at the root only', async () => {
  const strays = ['a/RUN.SH', 'prompts/tools/a.log', 'toolshed/a.py']
  expect(await found([...strays, 'tools/a/b.py', '.claude/a.sh', 'session.log', 'a.md'])).toEqual(strays)
})

test('either list keeps a script', async () => {
  const lists = { 'tools/.script-allowlist': 'install.sh', 'research/tides/workspace/.cleanignore': 'a.py' }
  expect(await found(['install.sh', 'x/install.sh', 'research/tides/workspace/a.py'], lists)).toEqual([
    'x/install.sh',
  ])
})

test('names the list that fits the place', async () => {
  expect(await lint({ 'a.py': '', 'research/tides/workspace/a.py': '' })).toEqual([
    expect.stringMatching(/^a.py .* list it in tools\/.script-allowlist$/),
    expect.stringMatching(/ list it in workspace\/.cleanignore$/),
  ])
})

test('the folders and the endings can be configured', async () => {
  const config = {
    rules: { 'PC.1.1': { exempt: ['src/'] } },
    settings: { agency: { scriptExtensions: ['.RB'] } },
  }
  expect(await found(['a.py', 'src/a.rb', 'tools/a.rb'], {}, config)).toEqual(['tools/a.rb'])
})
