import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './docs-unlisted.ts'
import { registry, REGISTRY } from './examples.ts'

const { lint } = tester(check)
const FILES = { 'README.md': '', 'docs/deep/faq.md': '', 'NOTES.md': '' }

test('reports what matches the setting and has no entry', async () => {
  const files = { ...FILES, ...registry('draft') }
  expect(await lint(files)).toEqual([`docs/deep/faq.md the document has no entry; add one to ${REGISTRY}`])
  expect(await lint(files, { config: { settings: { audit: { docs: ['*.md'] } } } })).toEqual([
    expect.stringMatching(/^NOTES.md/),
  ])
})

test.each([null, '- [', '- { id: faq }'])('is silent with the registry %j', async (text) => {
  expect(await lint({ ...FILES, [REGISTRY]: text })).toEqual([])
})
