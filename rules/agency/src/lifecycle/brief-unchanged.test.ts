import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './brief-unchanged.ts'

const { lint } = tester(check)
const change = (before, after, path = 'prompts/a/brief.md') =>
  lint({ [path]: after }, { base: { [path]: before } })
const dynamic = (text) => `<!-- BEGIN DYNAMIC -->\n${text}\n<!-- END DYNAMIC -->\n`

test.each([
  ['words', 'A.', 'B.'],
  ['the text of a link', '[a](a.md)', '[b](a.md)'],
  ['a URL', '[a](https://example.com/a)', '[a](https://example.com/b)'],
  ['a link in code', '`[a](a.md)`', '`[a](b.md)`'],
  ['words between generated parts', `${dynamic('')}A.\n${dynamic('')}`, `${dynamic('')}B.\n${dynamic('')}`],
  ['a generated part that never ends', '<!-- BEGIN DYNAMIC -->\nA.', '<!-- BEGIN DYNAMIC -->\nB.'],
])('reports a change of %s', async (_, before, after) => {
  expect(await change(before, after)).toEqual([
    expect.stringContaining('prompts/a/brief.md the brief was reworded'),
  ])
})

test.each([
  ['frontmatter and wrapping', 'A b.', '---\nslug: a\n---\n\nA\r\nb.\r\n'],
  [
    'relative destinations',
    '[a](a.md) <img src="a.png">\n\n[b]: b.md',
    '[a](<c d.md#e>) <img src="b.png">\n\n[b]: ../b.md',
  ],
  ['a generated part', `${dynamic('[a](a.md) A.')}End.`, `${dynamic('B.')}End.`],
  ['one whose markers are in lower case', dynamic('a').toLowerCase(), dynamic('b').toLowerCase()],
  ['a new brief', null, 'A.'],
  ['a deleted brief', 'A.', null],
  ['a brief that was unreadable', '\0\0\0', 'A.'],
  ['another file', 'A.', 'B.', 'prompts/a/notes.md'],
])('passes %s', async (_, before, after, path) => {
  expect(await change(before, after, path)).toEqual([])
})
