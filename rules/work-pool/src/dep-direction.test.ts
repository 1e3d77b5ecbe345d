import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './dep-direction.ts'
import { manifest, map, WORKSPACES } from './examples.ts'

const { lint } = tester(check)
const FARES = 'packages/fares/package.json'
const needing = (key, name = '@quay/kiosk') => ({
  [FARES]: JSON.stringify({ name: '@quay/fares', [key]: { [name]: '*' } }),
})
const GIVEN = {
  ...WORKSPACES,
  ...manifest('kiosk'),
  ...map('fares | L4 | -', 'kiosk | App | -'),
  ...needing('dependencies'),
}

test.each(['dependencies', 'optionalDependencies', 'peerDependencies'])(
  'reports %s on a higher layer',
  async (key) => {
    expect(await lint({ ...GIVEN, ...needing(key) })).toEqual([
      expect.stringContaining(`${FARES}:1 fares (L4) depends on kiosk (App), a higher layer`),
    ])
  },
)

test('compares a name without a scope too', async () => {
  expect(await lint({ ...GIVEN, ...needing('dependencies', 'kiosk') })).toHaveLength(1)
})

test('reports a row that has it the wrong way round', async () => {
  expect(await lint({ ...GIVEN, ...map('fares | L1 | -', 'kiosk | L1 | fares ‡') })).toEqual([
    expect.stringContaining(
      'docs/dependency.md:4 the map says that kiosk needs fares, but the manifests say the reverse',
    ),
  ])
})

test.each([
  ['devDependencies', needing('devDependencies')],
  ["another scope's package of that name", needing('dependencies', '@types/kiosk')],
  [
    'one layer, both ways',
    { ...map('fares | L1 | kiosk', 'kiosk | L1 | fares'), ...manifest('kiosk', '@quay/fares') },
  ],
  [
    'a row that no manifest bears out',
    { ...map('fares | L1 | -', 'kiosk | L1 | fares'), ...manifest('fares') },
  ],
  ['an invalid layer', map('fares | L9 | -', 'kiosk | L1 | -')],
  ['two layers', map('fares | L0 | -', 'fares | L2 | -', 'kiosk | L1 | -')],
  ['a package without a manifest', { 'packages/kiosk/package.json': null }],
  ['no map', { 'docs/dependency.md': null }],
])('passes %s', async (_, files) => {
  expect(await lint({ ...GIVEN, ...files })).toEqual([])
})
