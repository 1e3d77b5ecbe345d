import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { posix } from 'node:path'
import { PROJECT_ROOT, Scratch } from '@agency-lint/testing'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'

test('the .vsix holds all that the extension loads, and stays off in an untrusted workspace', () => {
  const target = new Scratch({}, { git: false }).at('out.vsix')
  execFileSync(process.execPath, ['scripts/vsix.js', target], { cwd: PROJECT_ROOT })
  const files = unzipSync(readFileSync(target))
  const { main, capabilities } = JSON.parse(strFromU8(files['extension/package.json']))
  const code = strFromU8(files[posix.join('extension', main)])
  const required = [...code.matchAll(/\brequire\("([^"]+)"\)/g)].map(([, name]) => name)

  expect(new Set(required.filter((name) => !isBuiltin(name)))).toEqual(new Set(['vscode']))
  expect(capabilities.untrustedWorkspaces.supported).toBe(false)
})
