import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './updated-date.ts'

const { fix, lint } = tester(check)
const page = (title, value, language = 'yaml') => ({
  'README.md': `# ${title}\n\n\`\`\`${language}\n---\nupdated: ${value}\n---\n\`\`\`\n`,
})

test('sets today, and keeps quotes and comment', async () => {
  const [base, change] = ['Harbour', 'Quay'].map((title) => page(title, '"2026-03-01" # UTC'))
  expect(await lint(change, { base })).toEqual([
    'README.md:5 the page has changed, but updated is still 2026-03-01; set it to 2026-03-05',
  ])
  expect(await fix(change, { base })).toEqual(page('Quay', '"2026-03-05" # UTC'))
})

test.each([
  ['no edit', page('a', '2026-03-01'), {}],
  ['a date that moved', page('a', '2026-03-01'), page('b', '2026-03-04')],
  ['today', page('a', '2026-03-05'), page('b', '2026-03-05')],
  ['a sample', page('a', 'YYYY-MM-DD'), page('b', 'YYYY-MM-DD')],
  ['another language', page('a', '2026-03-01', 'text'), page('b', '2026-03-01', 'text')],
  ['a first README', {}, page('a', '2026-03-01')],
])('passes %s', async (_, base, change) => {
  expect(await lint(change, { base })).toEqual([])
})
