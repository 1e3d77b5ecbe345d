import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './size.ts'
import { skill } from './examples.ts'

const { lint } = tester(check)
const ofLines = (count) => skill(['name: a'], `${'a\n'.repeat(count - 5)}a`)

test('allows 500 lines, frontmatter included', async () => {
  expect(await lint(ofLines(500))).toEqual([])
  expect(await lint(ofLines(501))).toEqual([expect.stringContaining('the file has 501 lines')])
})
