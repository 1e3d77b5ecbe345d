import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './stable-rule-ids.ts'

const { lint } = tester(check)
const rules = (...items) => ({
  'README.md': items.map((item) => `- ${item.replace(/^\d+/, '**R.$&**')}\n`).join(''),
})
const base = rules('1 Link.', '2 (retired)', '4 Be brief.')

test.each([
  [rules('1 Link.', '2 (retired)', '2 Be brief.'), '3 R.2 opens more than one rule; give the newer one R.3'],
  [rules('1 See R.7, and R.7.'), '1 R.7 is cited, but no rule has that id; correct or remove the citation'],
  [rules('1 Link.', '2 Be\n  *brief*.'), '2 the rule that was R.4 is now R.2; give it back its number'],
  [rules('1 Link.', '3 Be brief.'), '2 the rule that was R.4 is now R.3; give it back its number'],
  [
    rules('1 Link.', '3 Be kind.'),
    '2 the new rule R.3 takes a number that may have been in use; make it R.5',
  ],
])('%j', async (change, message) => {
  expect(await lint(change, { base })).toEqual([`README.md:${message}`])
})

test.each([
  ['rewording, removing and appending', rules('1 Link all.', '5 Be kind, as R.1 says.')],
  ['another order', rules('4 Be brief.', '1 Link.')],
  ['a text that another rule keeps', rules('1 Link.', '2 (retired)', '4 (retired)')],
  [
    'other ids, and code',
    rules('1 R.4.4, ADR.7, README.R.9, R.x, R.8a and `R.6`', '**R.1.1** a', 'As **R.1** says'),
  ],
  ['a page without rules', { 'README.md': 'See R.7.\n' }],
])('passes %s', async (_, change) => {
  expect(await lint(change, { base })).toEqual([])
})

test('a merge may keep a number that the other parent gave', async () => {
  const merged = rules('1 Link.', '3 Be kind.', '4 Be brief.')
  expect(await lint(merged, { base, merging: rules('1 Link.', '3 Be kind.') })).toEqual([])
})
