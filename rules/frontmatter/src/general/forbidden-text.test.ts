import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './forbidden-text.ts'

const { lint } = tester(check)
const found = (text, kind) =>
  lint({ 'a.md': text }, { config: { kinds: { rfc: { files: '*.md', ...kind } } } })

test('reads lines and comments, and neither frontmatter nor code blocks', async () => {
  const text = '---\ncost: TBD\n---\nTBD or TBD\n\n```\nTBD\n```\n\n    TBD\n\n<!-- TODO -->\n'
  expect(await found(text, { forbid: 'TBD|TODO' })).toEqual([
    'a.md:4 "TBD" is not allowed; remove or reword it',
    'a.md:12 "TODO" is not allowed; remove or reword it',
  ])
})

test('a section takes in those below it', async () => {
  const forbid = [{ text: '^TBD$', section: 'cost', message: 'give a sum' }]
  expect(await found('TBD\n## Cost\n### Fuel\nTBD\n## Notes\nTBD\n', { forbid })).toEqual([
    'a.md:4 "TBD" is not allowed in cost; give a sum',
  ])
})

test('a condition is named, and holds only where it is met', async () => {
  const when = [{ if: { status: 'final', tags: ['fares'] }, forbid: ['TBD'] }]
  expect(await found('---\nstatus: draft\ntags: [fares]\n---\nTBD\n', { when })).toEqual([])
  expect(await found('---\nstatus: final\ntags: [dogs, fares]\n---\nTBD\n', { when })).toEqual([
    'a.md:5 "TBD" is not allowed while status is final and tags is fares; remove or reword it',
  ])
})
