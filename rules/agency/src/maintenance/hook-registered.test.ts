import { symlinkSync } from 'node:fs'
import { Scratch, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './hook-registered.ts'
import { SETTINGS_FILE, settingsWith } from './hooks.ts'

const { lint } = tester(check)
const scripts = { 'tools/hooks/a.sh': '', 'tools/hooks/lib/b.sh': '', 'tools/hooks/c.py': '' }

test.each([
  { '.claude/notes.txt': '' },
  settingsWith('Stop', '/tools/hooks/a.sh'),
  settingsWith('Stop', 'true # tools/hooks/a.sh'),
])('reports the script with %j', async (files) => {
  expect(await lint({ ...scripts, ...files })).toEqual([
    'tools/hooks/a.sh no hook in .claude/settings.json runs this script; register it there, or delete it',
  ])
})

test.each([
  './tools/hooks/a.sh',
  'bash -e $CLAUDE_PROJECT_DIR/tools/hooks/a.sh; true',
  '${CLAUDE_PROJECT_DIR}/tools/hooks/a.sh',
  '${CLAUDE_PROJECT_DIR:-.}/tools/hooks/a.sh',
])('passes the command %s', async (command) => {
  expect(await lint({ ...scripts, ...settingsWith('Stop', command) })).toEqual([])
})

test('is silent without .claude/, and on broken settings', async () => {
  expect(await lint(scripts)).toEqual([])
  expect(await lint({ ...scripts, [SETTINGS_FILE]: '{' })).toEqual([])
})

test('is silent when the settings lie behind a symbolic link', async () => {
  const repo = new Scratch({ ...scripts, 'agency-lint.yaml': 'extends: agency', '.claude/notes.txt': '' })
  expect((await repo.run()).stdout).toContain(check.code)
  symlinkSync('../common.json', repo.at(SETTINGS_FILE))
  expect((await repo.run()).lines).toEqual([])
})
