// Slips of typing and pasting, which must get advice that works.
import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const CONFIG = { 'agency-lint.yaml': 'kinds:\n  rfc: { files: "*.md" }\n' }
const page = (line) => `---\n${line}\nnumber: 1\n---\n`

test.each([
  ['owner:deck', 'owner: deck'],
  ['owner:\u00a0"deck"', 'owner: "deck"'],
  ['replaces:[]', 'replaces: []'],
])('%j gets the space that quotes would not replace', async (before, after) => {
  const repo = new Scratch({ ...CONFIG, 'a.md': page(before) })
  expect((await repo.run([])).lines).toEqual([expect.stringContaining('no plain space follows the colon')])
  expect((await repo.run(['--fix'])).lines).toEqual([])
  expect(repo.read('a.md')).toBe(page(after))
})

test('a no-break space in the config is named', async () => {
  const repo = new Scratch({ 'agency-lint.yaml': 'rules:\n  LINK.FILE:\u00a0off\n  LINK.ANCHOR: off\n' })
  expect((await repo.run([])).stderr).toMatch(/^agency-lint\.yaml:2: .*no-break space/)
})

test('the header of the waivers may be padded, and written in words', async () => {
  const repo = new Scratch({
    'agency-lint.yaml': 'extends: [agency]\n',
    'tools/.frontmatter-waivers': 'Path glob \trule \trationale \texpiry\n',
  })
  expect((await repo.run([])).stdout).not.toContain('WAIVER.FORMAT')
})
