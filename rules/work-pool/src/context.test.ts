import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './context.ts'
import { manifest, WORKSPACES } from './examples.ts'

const { lint } = tester(check)
const scene = (settings) => ({ config: { settings: { 'work-pool': { layout: 'trailside', ...settings } } } })
const folders = async (files, settings) => [
  ...new Set((await lint(files, scene(settings))).map((line) => line.split(' ')[0])),
]

test('reports each absent file on its folder', async () => {
  const files = {
    ...WORKSPACES,
    ...manifest('kiosk'),
    'docs/glossary.md': '',
    'docs/inner-context/kiosk/io-schema.md': '',
  }
  expect((await lint(files)).map((line) => line.split(' is ')[0])).toEqual([
    ...['methodology', 'methodology-reference', 'outer-context', 'io-schemas', 'roadmap'].map(
      (name) => `docs ${name}.md`,
    ),
    ...['inner-context', 'dependency', 'decisions'].map((name) => `docs/inner-context/kiosk ${name}.md`),
  ])
})

test('finds manifests through workspaces, unless the setting names them', async () => {
  const files = {
    'package.json': '{ "workspaces": { "packages": ["./packages/**", "tool/", "!packages/old"] } }',
    ...manifest('kiosk'),
    ...manifest('old'),
    ...manifest('kiosk/node_modules/pad'),
    'tool/package.json': '{}',
  }
  expect(await folders(files)).toEqual(['data/packages/kiosk', 'data/packages/tool'])
  expect(await folders(files, { root: './pool/', manifests: ['packages/old/package.json'] })).toEqual([
    'pool/data/packages/old',
  ])
})
