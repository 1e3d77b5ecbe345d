import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './workspace-scripts.ts'

const { findings } = tester(check)
const at = (file) => `research/tides/workspace/${file}`
const found = async (paths, more) =>
  (await findings({ ...Object.fromEntries(paths.map((path) => [path, ''])), ...more })).map(
    ({ path }) => path,
  )

test('reports scripts and logs at any depth of a workspace, and nowhere else', async () => {
  const strays = ['RUN.SH', 'a/b.py', 'trace.log'].map(at)
  const others = [
    at('a/session.log'),
    at('a.py.txt'),
    'research/tides/output/a.py',
    'research/a/b/workspace/c.py',
  ]
  expect(await found([...strays, ...others])).toEqual(strays)
})

test("only the workspace's own .cleanignore keeps a script", async () => {
  const lists = {
    [at('.cleanignore')]: 'a.py',
    [at('deep/.cleanignore')]: '*',
    'research/tides/.cleanignore': '*',
    'tools/.script-allowlist': '*',
  }
  expect(await found([at('a.py'), at('deep/a.py')], lists)).toEqual([at('deep/a.py')])
})
