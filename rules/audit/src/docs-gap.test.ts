import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './docs-gap.ts'
import { registry, REGISTRY } from './examples.ts'

const { lint } = tester(check)

test('names the owner of what is missing, and of nothing else', async () => {
  expect(await lint(registry('missing'))).toEqual([
    `${REGISTRY}:1 "README.md" is missing; builder is to write it`,
  ])
  expect(await lint(registry('needs-work'))).toEqual([])
})
