import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { TASK, withSection } from '../examples.ts'
import check from './body-links.ts'

const { lint } = tester(check)

test('reports each link that leaves, however it is written', async () => {
  const body =
    '- [a](a.md), [b](//example.com/b)\n- [c]\n- https://example.com/d\n\n[c]: mailto:c@example.com'
  expect(await lint(withSection(TASK, 'Links', body))).toEqual([
    expect.stringContaining(':7 "//example.com/b" in Links'),
    expect.stringContaining(':8 "mailto:c@example.com"'),
    expect.stringContaining(':9 "https://example.com/d"'),
  ])
})

test.each([
  ['Links', '- <https://example.com>\n- no link'],
  ['Plan', '1. <https://example.com>'],
])('passes %s: %j', async (name, body) => {
  expect(await lint(withSection(TASK, name, body))).toEqual([])
})
