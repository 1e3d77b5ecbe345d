import { repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { Reader } from '../files/reader.ts'
import { lint } from '../run/lint.ts'
import { subjectCounts } from '../run/run-checks.ts'

const FILES = { 'a.md': '[a](gone.md)\n', 'old/b.md': '[b](gone.md)\n', 'old/c.md': '[c](gone.md)\n' }
const inOld = (rules) => ({ files: 'old/**', rules })

async function levels(config, scene = {}, reader = new Reader()) {
  const { findings } = lint(await repositoryOf(FILES, { config, ...scene }, reader))
  return Object.keys(FILES)
    .map((path) => findings.find((finding) => finding.path === path)?.level ?? '-')
    .join(' ')
}

test.each([
  ['switches a check off', { overrides: [inOld({ 'LINK.FILE': 'off' })] }, 'WARN - -'],
  [
    'comes after rules',
    { rules: { 'linkage/broken-link': 'strict' }, overrides: [inOld({ linkage: 'advisory' })] },
    'ERROR WARN WARN',
  ],
  [
    'wakes a check',
    { rules: { linkage: 'off' }, overrides: [inOld({ 'LINK.FILE': 'strict' })] },
    '- ERROR ERROR',
  ],
  [
    'puts a code over its pack',
    { overrides: [inOld({ 'LINK.FILE': 'strict', linkage: 'off' })] },
    'WARN ERROR ERROR',
  ],
  [
    'yields to a later one',
    { overrides: [inOld({ 'LINK.FILE': 'off' }), { files: '**/c.md', rules: { linkage: 'strict' } }] },
    'WARN - ERROR',
  ],
  [
    'takes a folder, less a file',
    { overrides: [{ files: ['old/', '!old/c.md'], rules: { linkage: 'off' } }] },
    'WARN - WARN',
  ],
  ['may name a check whose preset is off', { overrides: [inOld({ trust: 'off' })] }, 'WARN WARN WARN'],
])('an override %s', async (_, config, expected) => {
  expect(await levels(config)).toBe(expected)
})

test('a ratchet for some files blocks only what is new in them', async () => {
  const config = { overrides: [inOld({ 'LINK.FILE': 'ratchet' })] }
  expect(await levels(config, { base: { ...FILES, 'old/c.md': '' } })).toBe('WARN WARN ERROR')
})

test('--strict wins over an override, also after a cached run, and wakes nothing', async () => {
  const config = {
    rules: { 'LINK.FILE': 'off' },
    overrides: [inOld({ 'LINK.FILE': 'advisory' }), { files: 'old/c.md', rules: { 'LINK.FILE': 'off' } }],
  }
  const reader = new Reader('satteri', new Map(), new Map())
  expect(await levels(config, {}, reader)).toBe('- WARN -')
  expect(await levels(config, { strict: true }, reader)).toBe('- ERROR -')
})

test('a check counts only the files in which it is on', async () => {
  const config = { rules: { 'LINK.FILE': 'off' }, overrides: [inOld({ 'LINK.FILE': 'strict' })] }
  const counts = [...subjectCounts(await repositoryOf(FILES, { config }))]
  expect(counts.find(([{ name }]) => name === 'linkage/broken-link')[1]).toBe(2)
})

test.each([
  ['files: a\n    rules:\n      LINK.FIEL: off', /yaml:4: there is no check or pack "LINK.FIEL".*LINK.FILE/],
  ['files: a\n    rules:\n      LINK.FILE: warn', /yaml:4: .*advisory/],
  ['files: a\n    rules:\n      LINK.FILE: { tier: off }', /yaml:4: .*advisory/],
  ['rules: { LINK.FILE: off }', /files/],
  ['files: a', /rules/],
  ['files: a\n    rule: {}', /yaml:3: .*rules/],
])('the override %j is refused', async (text, message) => {
  await expect(repositoryOf({ 'agency-lint.yaml': `overrides:\n  - ${text}\n` })).rejects.toThrow(message)
})
