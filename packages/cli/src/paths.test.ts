import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const folder = () => new Scratch({ 'README.md': '', 'docs/install.md': '' }, { git: false })

test.each([
  [['docs/instal.md'], '.', 2, 'docs/install.md'],
  [['dcos/isntall.md'], '.', 2, 'docs/install.md'],
  [['README'], '.', 2, 'README.md'],
  [['instal.md', '--root', '..'], 'docs', 2, 'install.md'],
  [['../readme.mf', '--root', '..'], 'docs', 2, '../README.md'],
  [['docter'], '.', 2, 'doctor'],
  [['extract', 'docs/instal.md', '--toc'], '.', 2, 'docs/install.md'],
  [['edit', 'docs/instal.md', '--unset', 'a'], '.', 3, 'docs/install.md'],
  [['mv', 'docs/instal.md', 'a.md'], '.', 3, 'docs/install.md'],
  [['renumber', 'docs/instal.md'], '.', 3, 'docs/install.md'],
])('%j in %s is exit %i, and suggests %s', async (args, cwd, status, likely) => {
  expect(await folder().run(args, { cwd })).toMatchObject({
    status,
    stderr: expect.stringContaining(`; did you mean "${likely}"?`),
  })
})

test.each(['docs/fares.md', 'nowhere/install.md', 'README.md/a'])('%s is like no file', async (path) => {
  expect((await folder().run(['extract', path, '--toc'])).stderr).toBe(`there is no file ${path}\n`)
})
