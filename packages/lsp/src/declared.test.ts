import { repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { completions } from './completion.ts'
import { referencesAt, targetsAt } from './navigation.ts'

const rfc = {
  path: '{id:number}.md',
  metadata: 'body',
  id: 'id',
  schema: { properties: { 'Review State': { enum: ['Open', 'Done'] } } },
  edges: { Needs: { to: 'rfc', split: ',', match: '^RFC-(\\d+)$' } },
  mentions: [{ pattern: 'RFC-(\\d+)', to: 'rfc' }],
}
const open = (text) =>
  repositoryOf({ '1.md': '- Needs: RFC-2\n', '2.md': '', '3.md': text }, { config: { kinds: { rfc } } })

test.each([
  ['# A\n\n- ', ['Review State', 'Needs']],
  ['# A\n\n- **Review State:** ', ['Open', 'Done']],
  ['# A\n\n- Needs: RFC-1, ', ['RFC-1', 'RFC-2']],
  ['# A\n\n## Why\n\n- ', []],
])('completes the labelled lines of %j', async (text, labels) => {
  const repo = await open(text)
  expect(completions(repo, repo.document('3.md'), text.length).map(({ label }) => label)).toEqual(labels)
})

test('a mention leads to its document, and is a reference to it', async () => {
  const repo = await open('See RFC-2.\n')
  expect(targetsAt(repo, repo.document('3.md'), 6).targets).toMatchObject([{ path: '2.md' }])
  expect(referencesAt(repo, repo.document('2.md'), 0).map(({ path }) => path)).toEqual(['1.md', '3.md'])
})
