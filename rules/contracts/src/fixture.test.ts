import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { FIXTURE, registry, REGISTRY, SCHEMA, TICKET } from './examples.ts'
import check from './fixture.ts'

const { lint } = tester(check)

test.each([
  [{ [FIXTURE]: '{\n"code": 7 }' }, [`${FIXTURE}:2 code is "7"; it must be text`]],
  [{ [FIXTURE]: '{ "cod": "A" }' }, [`${FIXTURE}:1 cod is not a known key; did you mean "code"?`]],
  [{ [FIXTURE]: '{', [SCHEMA]: '{' }, [expect.stringContaining('not valid JSON')]],
  [
    { [REGISTRY]: registry({ fixtures: '[a.yaml]' }), 'a.yaml': 'code: A' },
    [expect.stringContaining('not valid JSON')],
  ],
  [
    { [REGISTRY]: registry({ fixtures: '[]' }) },
    [expect.stringContaining(':7 the contract "ticket" has no fixture')],
  ],
  [{ [REGISTRY]: registry({ fixtures: '[]', retired: 'true' }) }, []],
  [{ [REGISTRY]: registry({ fixtures: '{}' }) }, []],
  [{ [SCHEMA]: '{ "type": "text" }' }, []],
])('with %j', async (files, findings) => {
  expect(await lint({ ...TICKET, ...files })).toEqual(findings)
})
