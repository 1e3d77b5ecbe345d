import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import * as api from './index.ts'

const owner = api.defineCheck({
  code: 'OWNER',
  name: 'team/owner',
  tier: 'strict',
  docs: { summary: 'Every page has an owner.' },
  options: { fallback: { default: 'crew', description: 'Who owns the rest.' } },
  each: ({ repo }) => repo.documents('*.md'),
  *judge({ fields }, { options }) {
    const splices = () => [{ start: 4, end: 4, text: `owner: ${options.fallback}\n` }]
    if (!fields.has('owner')) yield { message: 'owner is missing', fix: { title: 'add it', splices } }
  },
})
const PAGE = '---\ntitle: A\n---\n[b](b.md)\n'
const codesOf = ({ findings }) => findings.map(({ code, level }) => `${level} ${code}`)

test('the exports are these, for good', () => {
  expect(Object.keys(api).sort()).toEqual([
    'defineCheck',
    'definePack',
    'lintFiles',
    'lintFolder',
    'testCheck',
  ])
})

test('lintFolder gives the findings of --format json', async () => {
  const repo = new Scratch({ 'a.md': PAGE })
  const { findings } = JSON.parse((await repo.run(['--format', 'json'])).stdout)
  expect(findings).toHaveLength(1)
  expect(await api.lintFolder(repo.root)).toEqual({ findings })
  expect(await api.lintFolder(repo.root, { onlyNew: true })).toEqual({ findings: [] })
  await expect(api.lintFolder(repo.root, { paths: ['c.md'] })).rejects.toThrow(
    'there is no file or folder c.md',
  )
})

test('lintFiles reads a config, packs and a base revision from memory', async () => {
  const files = { 'a.md': PAGE, 'agency-lint.yaml': 'rules: { team: advisory, LINK.FILE: ratchet }' }
  const packs = [api.definePack({ name: 'team', checks: [owner] })]
  expect(codesOf(await api.lintFiles(files, { packs, base: {} }))).toEqual(['WARN OWNER', 'ERROR LINK.FILE'])
  expect(codesOf(await api.lintFiles(files, { packs, base: files }))).toEqual([
    'WARN OWNER',
    'WARN LINK.FILE',
  ])
  await expect(api.lintFiles({ 'agency-lint.yaml': 'plugins: [./a.mjs]' })).rejects.toThrow(
    'pass them as packs',
  )
})

test('testCheck runs one check with its options, and its fixes', async () => {
  const result = await api.testCheck(owner, { 'a.md': PAGE }, { options: { fallback: 'pier' } })
  expect(codesOf(result)).toEqual(['ERROR OWNER'])
  expect(result.fixed).toEqual({ 'a.md': PAGE.replace('title', 'owner: pier\ntitle') })
  await expect(api.testCheck(owner, {}, { options: { falback: '' } })).rejects.toThrow(
    'did you mean "fallback"?',
  )
})
