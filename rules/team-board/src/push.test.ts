import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { configured } from './examples.ts'

const SETTINGS = configured('protectedBranches: [main, release/*]')
const lineFor = (ref, local = 'refs/heads/main 1') => `${local} ${ref} 2\r\n`
const push = (input, variables = { AGENCY_AGENT: 'screens' }, files = SETTINGS) =>
  new Scratch(files, { git: false }).run(['push', 'origin', '../quay.git'], { input, variables })

test('reports each protected remote branch once, deletions included', async () => {
  const refs = [
    'refs/heads/main',
    'refs/heads/main',
    'refs/heads/master',
    'refs/heads/a/main',
    'refs/notes/main',
  ]
  const input = `${refs.map((ref) => lineFor(ref)).join('')}\n${lineFor('refs/heads/release/1', '(delete) 0')}`
  expect(await push(input)).toMatchObject({
    status: 1,
    lines: [
      '.::ERROR:TEAM.PUSH:"screens" pushes to refs/heads/main, which is protected; push to another branch, and let a person merge it',
      expect.stringContaining('refs/heads/release/1'),
    ],
  })
})

test('passes a person, and a push of nothing', async () => {
  expect(await push(lineFor('refs/heads/main'), {})).toMatchObject({ status: 0, lines: [] })
  expect(await push('')).toMatchObject({ status: 0, lines: [] })
})

test('refuses other input, and a repository without the preset', async () => {
  expect(await push('\nHEAD main\n')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('line 2 of the input has 2 fields'),
  })
  expect(await push('', {}, { 'agency-lint.yaml': '' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('extends: [auto, team-board]'),
  })
})

test('takes a local ref with spaces, but not any five words', async () => {
  expect((await push(lineFor('refs/heads/main', 'HEAD@{2 hours ago} 1'))).status).toBe(1)
  expect((await push('this is not a push\n')).status).toBe(2)
})
