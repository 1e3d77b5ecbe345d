import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './hook-event.ts'
import { SETTINGS_FILE, settingsWith } from './hooks.ts'

const { lint } = tester(check)
const settings = (hooks) => ({ [SETTINGS_FILE]: JSON.stringify({ hooks }) })

test('reports each registration, whatever it runs', async () => {
  const groups = [{ hooks: [{ command: 'a' }, { type: 'prompt' }] }, { hooks: [{ command: 'b' }] }]
  expect(await lint(settings({ SessionStart: groups, Stop: groups }))).toEqual(
    Array(3).fill(expect.stringContaining('a hook is registered on SessionStart')),
  )
})

test.each([
  null,
  ['SessionStart'],
  { SessionStart: 'a' },
  { SessionStart: [1, { command: 'a' }, { hooks: ['a'] }] },
])('skips the shape %j', async (hooks) => {
  expect(await lint(settings(hooks))).toEqual([])
})

test('the events can be configured', async () => {
  const config = { rules: { 'H.1.3': { forbidden: ['Stop'] } } }
  expect(await lint(settingsWith('Stop', 'a'), { config })).toHaveLength(1)
})
