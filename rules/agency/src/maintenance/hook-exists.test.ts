import { chmodSync, symlinkSync } from 'node:fs'
import { Scratch, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './hook-exists.ts'
import { settingsWith } from './hooks.ts'

const { lint } = tester(check)
const run = (command) => lint({ ...settingsWith('Stop', command), 'tools/hooks/a.sh': '' })

test('reports each missing file once', async () => {
  expect(await run('./go tools/hooks/b.sh tools/hooks/b.sh')).toEqual(
    ['go', 'tools/hooks/b.sh'].map(
      (path) =>
        `.claude/settings.json:1 a Stop hook names "${path}", which is missing; add the file, or correct the command`,
    ),
  )
})

test.each([
  'sh tools/hooks/a.sh',
  'python3 tools/hooks/b.py scripts/b.sh',
  '/usr/bin/true',
  '~/bin/a',
  '$HOME/a',
  '$CLAUDE_PROJECT_DIRS/a',
  '../other/a.sh',
  'shellcheck tools/hooks/*.sh',
  '$CLAUDE_PROJECT_DIR/node_modules/.bin/agency-lint hook',
])('passes %s', async (command) => {
  expect(await run(command)).toEqual([])
})

test.skipIf(process.platform === 'win32')(
  'the program must be executable, and a symbolic link is not followed',
  async () => {
    const repo = new Scratch({
      'agency-lint.yaml': 'extends: [agency]',
      'tools/hooks/a.sh': '',
      ...settingsWith('Stop', 'tools/hooks/a.sh'),
    })
    const found = async () => (await repo.run()).lines.filter((line) => line.includes(':H.1.2:'))
    expect(await found()).toEqual([expect.stringContaining('which is not executable')])
    chmodSync(repo.at('tools/hooks/a.sh'), 0o755)
    expect(await found()).toEqual([])
    repo.write({ 'tools/hooks': null })
    symlinkSync('../elsewhere', repo.at('tools/hooks'))
    repo.commit()
    expect(await found()).toEqual([])
  },
)
