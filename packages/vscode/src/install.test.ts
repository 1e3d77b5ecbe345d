import { delimiter } from 'node:path'
import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { findInstall } from './install.ts'

const SCRIPT = 'node_modules/agency-lint/dist/cli.cjs'

test('takes the nearest install of the project, else the first on the PATH', () => {
  const files = [`a/${SCRIPT}`, `a/b/${SCRIPT}`, 'bin/agency-lint', 'bin/agency-lint.cmd']
  const disk = new Scratch(Object.fromEntries(files.map((path) => [path, ''])), { git: false })
  const searchPath = ['', disk.at('empty'), disk.at('bin')].join(delimiter)
  const found = (folder, platform) => findInstall(disk.at(folder), searchPath, platform)

  expect(found('a/b/docs')).toEqual({ path: disk.at(files[1]), isScript: true })
  expect(found('a')).toEqual({ path: disk.at(files[0]), isScript: true })
  expect(found('c', 'linux')).toEqual({ path: disk.at(files[2]), isScript: false })
  expect(found('c', 'win32')).toEqual({ path: disk.at(files[3]), isScript: false })
  expect(findInstall(disk.at('c'))).toBeUndefined()
})
