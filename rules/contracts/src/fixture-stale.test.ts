import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { FIXTURE, notice, NOTICE, registry, REGISTRY, TICKET, WITH_DECK } from './examples.ts'
import check from './fixture-stale.ts'

const { lint } = tester(check)
const reason = notice('fixturesUnchanged: No boat has decks yet.\n')

test.each([
  ['nothing else', {}, 1],
  ['a reformatted fixture', { [FIXTURE]: '{"code":"A7"}' }, 1],
  ['a moved fixture', { 'b.json': TICKET[FIXTURE], [REGISTRY]: registry({ fixtures: '[b.json]' }) }, 1],
  ['a plain notice', { [NOTICE]: notice() }, 1],
  ['no reason', { [NOTICE]: notice('fixturesUnchanged: false\n') }, 1],
  ['a reason in a notice that does not count', { [NOTICE]: reason.replace('booking', 'kiosk') }, 1],
  ['a reason', { [NOTICE]: reason }, 0],
  ['a changed fixture', { [FIXTURE]: '{}' }, 0],
  ['a new fixture', { 'b.json': '{}', [REGISTRY]: registry({ fixtures: `[${FIXTURE}, b.json]` }) }, 0],
  ['a broken fixture', { [FIXTURE]: '{' }, 0],
  ['no change after all', { ...TICKET, 'a.txt': '' }, 0],
])('a changed schema with %s', async (_, files, count) => {
  expect(await lint({ ...WITH_DECK, ...files }, { base: TICKET })).toHaveLength(count)
})
