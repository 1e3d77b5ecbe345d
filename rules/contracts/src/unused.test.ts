import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { registry, REGISTRY, SCHEMA, TICKET } from './examples.ts'
import check from './unused.ts'

const { lint } = tester(check)
const STRAY = { 'contracts/a.json': '{}' }

test.each([
  [
    { [REGISTRY]: registry({ consumers: '[]' }) },
    [expect.stringContaining(':9 the contract "ticket" has no consumer')],
  ],
  [{ [REGISTRY]: registry({ consumers: '[]', retired: 'true' }) }, []],
  [
    { ...STRAY, 'b.json': '{}', 'contracts/a.txt': '' },
    [expect.stringContaining('contracts/a.json no contract lists')],
  ],
  [{ ...STRAY, [SCHEMA]: '{ "$ref": "../a.json" }' }, []],
  [{ ...STRAY, [SCHEMA]: '{' }, []],
  [{ ...STRAY, [REGISTRY]: null }, []],
])('with %j', async (files, findings) => {
  expect(await lint({ ...TICKET, ...files })).toEqual(findings)
})
