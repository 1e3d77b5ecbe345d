import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './hook-script.ts'

const { lint } = tester(check)
const hooks = (...commands) =>
  JSON.stringify({ hooks: { Stop: [{ hooks: commands.map((command) => ({ type: 'command', command })) }] } })
const settings = (...commands) => ({ '.claude/settings.json': hooks(...commands), '.claude/here.sh': '' })

test('reports a script once', async () => {
  expect(await lint(settings('.claude/lost.sh', 'bash ./.claude/lost.sh || true'))).toEqual([
    '.claude/settings.json:1 a hook runs ".claude/lost.sh", which does not exist; correct the command, or add the file to git',
  ])
})

test.each([
  '"$CLAUDE_PROJECT_DIR"/lost.sh',
  'uv run python3 "${CLAUDE_PROJECT_DIR}/lost.py" -x',
  "node '.claude/lost.js'",
])('reports %j', async (command) => {
  expect(await lint(settings(command))).toHaveLength(1)
})

test.each([
  'sh .claude/here.sh .claude/lost.sh',
  'tools/lost.sh',
  'cat .claude/lost.txt',
  '$CLAUDE_PROJECT_DIR/$NAME.sh',
  '$CLAUDE_PROJECT_DIR/../lost.sh',
  '"$CLAUDE_PROJECT_DIR/my hooks/a.sh"',
  '$CLAUDE_PLUGIN_ROOT/lost.sh',
  '.claude/lost.local.sh',
])('passes %j', async (command) => {
  expect(await lint(settings(command))).toEqual([])
})

test('starts from the folder that holds .claude, or from the plugin', async () => {
  const files = {
    'kiosk/.claude/settings.json': hooks('.claude/a.sh'),
    'deck/.claude-plugin/plugin.json': '{}',
    'deck/hooks/hooks.json': hooks('${CLAUDE_PLUGIN_ROOT}/b.sh', '.claude/c.sh'),
    'other/hooks/hooks.json': hooks('${CLAUDE_PLUGIN_ROOT}/d.sh'),
  }
  expect(await lint(files)).toEqual([
    expect.stringContaining('"deck/b.sh"'),
    expect.stringContaining('"kiosk/.claude/a.sh"'),
  ])
})

test('says nothing of a file that it cannot parse', async () => {
  expect(await lint({ '.claude/settings.json': hooks('.claude/lost.sh').slice(0, -1) })).toEqual([])
})

test('leaves to the agency preset what that reports', async () => {
  const files = settings('$CLAUDE_PROJECT_DIR/tools/hooks/lost.sh', 'node .claude/lost.js')
  expect(await lint(files, { presets: ['agency', 'agents'] })).toEqual([expect.stringContaining('lost.js')])
})
