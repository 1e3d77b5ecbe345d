import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { REGISTRY } from './examples.ts'
import check from './protected.ts'

const { lint } = tester(check)
const registry = (owns) => `protected: [.github]
agents:
  booking: { owns: [src/booking/**, src/shared/**] }
  kiosk: { owns: ${owns}, protected: ['**/*.lock'] }
contracts: []
`
const base = { [REGISTRY]: registry('[src/shared/**]'), 'src/booking/a.py': '' }

test.each([
  ['kiosk', { '.github/ci.yml': '' }, 'is protected from every agent'],
  ['kiosk', { 'src/shared/a.lock': '' }, 'is protected from it'],
  ['kiosk', { 'src/booking/a.py': null, [REGISTRY]: registry('[src/**]') }, 'belongs to "booking"'],
  ['stranger', { 'src/shared/a.py': '' }, 'belongs to "booking" and "kiosk"'],
])('stops %s at %j', async (agent, files, reason) => {
  expect(await lint(files, { base, agent })).toEqual([expect.stringContaining(reason)])
})

test.each([
  ['kiosk', { 'src/shared/a.py': '', 'notes.txt': '' }, base],
  ['booking', { 'a.lock': '' }, base],
  [undefined, { '.github/ci.yml': '' }, base],
  ['kiosk', { 'src/shared/a.py': '' }, { [REGISTRY]: registry('src/shared/**') }],
])('lets %s change %j', async (agent, files, base) => {
  expect(await lint(files, { base, agent })).toEqual([])
})
