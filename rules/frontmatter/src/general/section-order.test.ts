import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './section-order.ts'

const { lint } = tester(check)
const list = ['Summary', { name: 'Why', optional: true }, { name: 'Goals', level: 3 }, 'Cost']
const found = (text, ordered = true) =>
  lint({ 'a.md': text }, { config: { kinds: { rfc: { files: '*.md', sections: { list, ordered } } } } })

test('names the first section that is out of place, and no other', async () => {
  expect(await found('## Cost\n### Goals\n## Summary\n')).toEqual([
    'a.md:2 the section Goals stands above Summary; move it below',
  ])
})

test.each([
  ['missing and other sections', '## Summary\n## Notes\n## Cost\n'],
  ['a heading that also stands earlier', '### Goals\n## Summary\n### Goals\n## Cost\n'],
  ['a heading of another level', '### Cost\n## Summary\n## Cost\n'],
])('passes %s', async (_, text) => {
  expect(await found(text)).toEqual([])
})

test('any order will do unless one is declared', async () => {
  expect(await found('## Cost\n## Summary\n', false)).toEqual([])
})
