import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './friction-scale.ts'

const { lint } = tester(check)
const page = (text) => ({
  'FRUSTRATED.md': '### FL10\n### FL0 — calm\n### FL2\n\nThere is no FL11.\n',
  'README.md': text,
})

test('names each end that the section lacks', async () => {
  expect(await lint(page('## 7. The friction log\n\nFL1, FL2 or FL100.\n\n## More\n\nFL0, FL10'))).toEqual([
    'README.md the scale in FRUSTRATED.md starts at FL0; say so in the section Friction log',
    'README.md the scale in FRUSTRATED.md ends at FL10; say so in the section Friction log',
  ])
})

test.each([
  page('## Friction log\n\n**FL0**-`FL10`'),
  page('## Friction log\n\nFL0-FL10'),
  page('## Log'),
  { 'README.md': '## Friction log' },
])('passes %j', async (files) => {
  expect(await lint(files)).toEqual([])
})
