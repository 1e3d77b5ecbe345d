import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './plugin-version.ts'

const { lint } = tester(check)
const market = (plugin, manifest = '{ "version": "1.10.0" }') => ({
  'shop/.claude-plugin/marketplace.json': JSON.stringify({ plugins: [plugin] }),
  'shop/deck/.claude-plugin/plugin.json': manifest,
})
const DECK = { name: 'deck', source: './deck/', version: '1.8.0' }

test('names the plugin and both versions', async () => {
  expect(await lint(market(DECK))).toEqual([
    'shop/.claude-plugin/marketplace.json:1 "deck" is listed with the version "1.8.0", but shop/deck/.claude-plugin/plugin.json has "1.10.0"; make them agree',
  ])
})

test.each([
  [{ ...DECK, version: '1.10.0' }],
  [{ ...DECK, version: undefined }],
  [{ ...DECK, source: { source: 'github', repo: 'deck' } }],
  [{ ...DECK, source: './other' }],
  ['deck'],
  [DECK, '{}'],
  [DECK, '{ "version": "1.10.0"'],
])('passes %j with the manifest %j', async (plugin, manifest) => {
  expect(await lint(market(plugin, manifest))).toEqual([])
})
