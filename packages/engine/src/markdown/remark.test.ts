import { tests as commonmark } from 'commonmark-spec'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Document } from '../files/document.ts'
import { Reader } from '../files/reader.ts'
import { memorySnapshot } from '../files/snapshot.ts'
import { parseWithRemark } from './remark.ts'

const OTHERS = [
  'A note[^n] and a [Label\n  here].\n',
  '[^n]: Its [text][foo]\n\n    goes on.\n',
  '[label here]: a.md\n',
  '```\n# In code\n',
  '<!--\n# In a comment\n-->\n',
  '| a |\n|---|\n| [foo] |\n',
]

test('a document that is parsed in parts has the tree of the whole', () => {
  const examples = commonmark.map(({ markdown }) => markdown.replaceAll('→', '\t'))
  const block = fc.oneof(fc.constantFrom(...examples), fc.constantFrom(...OTHERS))
  fc.assert(
    fc.property(fc.array(block, { minLength: 2, maxLength: 6 }), (blocks) => {
      const text = blocks.join('## Next\n')
      expect(parseWithRemark(text, 1)).toEqual(parseWithRemark(text, Infinity))
    }),
    { seed: 20261221, numRuns: 200 },
  )
})

test.each([
  ['in one run', `${'*'.repeat(5000)}a${'*'.repeat(5000)}`, true],
  ['nested', `${'_a '.repeat(3000)}a${' a_'.repeat(3000)}`, true],
  ['over many paragraphs', '**a** b\n\n'.repeat(600), false],
  ['in code', `\`\`\`\n${'*a '.repeat(3000)}\n\`\`\`\n`, false],
  ['inside words', 'a_b '.repeat(3000), false],
])('thousands of emphasis marks %s', (_, text, isRefused) => {
  expect(new Document('a.md', memorySnapshot({ 'a.md': text }), new Reader('remark')).problem?.message).toBe(
    isRefused ? 'has over 2000 emphasis marks in one paragraph' : undefined,
  )
})
