import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './docs-entry.ts'
import { registry, REGISTRY } from './examples.ts'

const { lint } = tester(check)
const SPEC = '.agency/audit/specs/readme.yaml'
const entries = (...all) => ({
  [REGISTRY]: all
    .map(
      (more, n) =>
        `- ${JSON.stringify({ id: `${n}`, path: `${n}.md`, type: 'readme', owner: 'builder', state: 'draft', ...more })}\n`,
    )
    .join(''),
})

test('reports each fault on its line', async () => {
  const files = entries(
    { owner: ' ' },
    { state: 'done' },
    { type: 'constructor' },
    { id: '0' },
    { path: './1.md' },
    { type: undefined },
  )
  expect((await lint(files)).map((line) => line.slice(REGISTRY.length).split(';')[0])).toEqual([
    ':1 id "0" is also used in line 4',
    ':1 owner is empty',
    ':2 path "1.md" is also used in line 5',
    ':2 state is "done"',
    ':3 the type "constructor" has no spec',
    ':4 id "0" is also used in line 1',
    ':5 path "./1.md" is also used in line 2',
    ':6 type is missing',
  ])
})

test.each([
  [{ [REGISTRY]: '- [' }, 'not valid YAML'],
  [{ [REGISTRY]: 'docs: []\n' }, 'the registry is no list'],
  [{ [REGISTRY]: '- README.md\n' }, 'the entry is no mapping'],
  [{ ...registry('draft'), [SPEC]: 'sections: [' }, `${SPEC}:1 this is not valid YAML`],
  [{ ...registry('draft'), [SPEC]: 'sections: [{ heading: Use, code: yes }]' }, 'it must be true or false'],
])('reports %j once', async (files, message) => {
  expect(await lint(files)).toEqual([expect.stringContaining(message)])
})

test.each([
  ['an empty registry', { [REGISTRY]: '# Nothing yet.\n' }],
  [
    'further keys, numbers and no reviewer',
    entries({ id: 7, note: 'x', reviewer: null, type: 'api-reference' }),
  ],
  ['specs without a registry', { [SPEC]: '[' }],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
