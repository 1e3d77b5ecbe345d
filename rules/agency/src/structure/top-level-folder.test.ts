import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './top-level-folder.ts'

const { lint } = tester(check)
const FILES = { 'charts/a': '', 'tools/a': '', '.editor/a': '', 'loose.txt': '' }

test.each(['charts', '`charts/north`', '```\ncharts\n```', '<!-- `charts` -->'])(
  '%j does not name it',
  async (text) => {
    expect(await lint({ ...FILES, 'FOLDERS.md': text })).toEqual([
      'charts FOLDERS.md does not name this folder; describe it there as `/charts/`, or move its files',
    ])
  },
)

test.each(['`charts`', '| [`charts/`](charts) |\n|---|', '\0', null])('passes with %j', async (text) => {
  expect(await lint({ ...FILES, 'FOLDERS.md': text })).toEqual([])
})
