import { symlinkSync } from 'node:fs'
import { Scratch, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './docs-state.ts'
import { registry, REGISTRY } from './examples.ts'

const { lint } = tester(check)
const README = { 'README.md': '' }

test('reports a state that the files belie', async () => {
  expect(await lint({ ...registry('missing'), ...README })).toEqual([
    `${REGISTRY}:1 the state of "README.md" is missing, but the file exists; make it draft`,
  ])
  expect(await lint(registry('needs-work'))).toEqual([expect.stringContaining('there is no such file')])
})

test.each([
  ['a gap', registry('missing')],
  ['an invalid state', registry('done')],
  ['an invalid path', { [REGISTRY]: '- { path: [], state: draft }\n' }],
  ['a path with a leading dot', { [REGISTRY]: '- { path: ./README.md, state: draft }\n', ...README }],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})

test('a document behind a symbolic link may well exist', async () => {
  const repo = new Scratch({
    'agency-lint.yaml': 'extends: [audit]\n',
    [REGISTRY]: '- { id: a, path: linked/a.md, type: readme, owner: builder, state: draft }\n',
    'manual/a.md': '',
  })
  symlinkSync('manual', repo.at('linked'))
  expect(await repo.run()).toMatchObject({ status: 0, lines: [] })
})
