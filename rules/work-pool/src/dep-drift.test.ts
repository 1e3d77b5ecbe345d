import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './dep-drift.ts'
import { manifest, map, WORKSPACES } from './examples.ts'

const { lint } = tester(check)
const GIVEN = { ...WORKSPACES, ...manifest('fares'), ...manifest('kiosk', '@quay/fares') }
const AGREED = map('fares | L0 | -', 'kiosk | L1 | [@quay/fares‡]')
const INDEX = '\n| layer | npm-name |\n|-|-|\n| L1 | @quay/fares |\n| tbd | @quay/kiosk |\n'

test.each([
  [
    'a dependency that the row lacks',
    map('fares | L0 | -', 'kiosk | L1 | -'),
    ':4 the row of kiosk lacks fares',
  ],
  ['one that the manifest lacks', { ...AGREED, ...manifest('kiosk') }, ':4 the row of kiosk lists fares'],
  ['a user without a row', map('fares | L0 | -'), 'the package kiosk has no row'],
  ['a used package without a row', map('kiosk | L1 | -'), 'the package fares has no row'],
  [
    'a listed package without a row',
    { ...map('kiosk | L1 | fares'), ...manifest('kiosk') },
    'fares has no row',
  ],
  [
    'two layers',
    { 'docs/dependency.md': AGREED['docs/dependency.md'] + INDEX },
    ':8 the package fares is given the layers L0 and L1',
  ],
])('reports %s once', async (_, files, message) => {
  expect(await lint({ ...GIVEN, ...files })).toEqual([expect.stringContaining(message)])
})

test.each([
  ['agreement', AGREED],
  ['no map', {}],
  ['packages without a manifest', map('fares | L0 | tides', 'kiosk | L1 | fares', 'tides | L0 | fares')],
  ['a dependency on a higher layer', map('fares | L1 | -', 'kiosk | L0 | -')],
  ['a reversed dependency', map('fares | L1 | kiosk', 'kiosk | L1 | -')],
  ['a row whose package is unknown', map('fares | L0 | -', '- | L1 | fares')],
  ['an unreadable manifest', { ...AGREED, 'packages/kiosk/package.json': '{' }],
])('passes %s', async (_, files) => {
  expect(await lint({ ...GIVEN, ...files })).toEqual([])
})
