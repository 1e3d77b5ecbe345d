import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './schema-corpora.ts'

const { lint } = tester(check)
const page = (text) => ({
  'maintenance/schemas/routes/north/a.json': '',
  'maintenance/schemas/a.json': '',
  'README.md': text,
})

test.each(['Reroutes.', '<!-- routes -->'])('%j is no mention', async (text) => {
  expect(await lint(page(text))).toEqual([
    'README.md maintenance/schemas/routes/ is missing from this page; add it',
  ])
})

test.each([
  'We keep routes.',
  '[a](maintenance/schemas/routes/north/a.json), `maintenance/schemas/gone/`',
  null,
])('passes %j', async (text) => {
  expect(await lint(page(text))).toEqual([])
})
