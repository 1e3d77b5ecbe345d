import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './mention-target.ts'

const { lint } = tester(check)
const found = (files, mention = {}, more = {}) => {
  const mentions = [{ pattern: 'RFC[- ](\\d+)', to: 'rfc', ...mention }]
  const rfc = { path: 'rfcs/{id:number}.md', id: 'id', mentions, ...more }
  return lint({ 'rfcs/007.md': '', ...files }, { config: { kinds: { rfc } } })
}

test('finds an id across marks and line breaks, and none in code, comments or URLs', async () => {
  const text = 'RFC-7, `RFC-1` <!-- RFC-2 --> https://example.com/RFC-3\n\n    RFC-4\n\nSee\n**RFC**\n44.\n'
  expect(await found({ 'rfcs/008.md': text })).toEqual([
    'rfcs/008.md:6 "RFC 44" is mentioned, but there is no rfc 44; correct it, or add the rfc',
  ])
})

test.each(['^\\d{4}$', '^RFC 2119$'])('leaves alone what %s calls external', async (external) => {
  expect(await found({ 'rfcs/008.md': 'RFC 2119\n' }, { external })).toEqual([])
})

test('with files, searches those instead', async () => {
  const files = { 'rfcs/008.md': 'RFC-1\n', 'src/a.c': '\n// RFC-7, RFC-2\n', 'src/b.bin': '\0\0\0RFC-3' }
  expect(await found(files, { files: 'src/**' })).toEqual([expect.stringMatching(/^src\/a.c:2 "RFC-2"/)])
})

test('leaves a labelled edge to the check of edges', async () => {
  const more = { metadata: 'body', edges: { Needs: { to: 'rfc', match: '(\\d+)' } } }
  expect(await found({ 'rfcs/008.md': '- Needs: RFC-1\n' }, {}, more)).toEqual([])
})
