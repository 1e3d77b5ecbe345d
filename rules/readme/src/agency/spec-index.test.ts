import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { FARES_ROW, FARES_SPEC, INDEX } from '../examples.ts'
import check from './spec-index.ts'

const { fix, lint } = tester(check)
const page = (text) => ({
  ...FARES_SPEC,
  'NOTICE.md': '# Notice\n',
  'docs/a.md': FARES_SPEC['FARES.md'],
  'README.md': `${text}\n`,
})

test('a spec needs a link in the section, and a root file linked there must exist', async () => {
  expect(
    await lint(
      page(`${INDEX}\n| FARES.md | [a](TIDES.md), [b](docs/b.md), [c](old/) |\n\n## More\n\n[f](FARES.md)`),
    ),
  ).toEqual([
    'README.md:1 FARES.md is missing from the section Reference index; add it',
    'README.md:5 the section Reference index names "TIDES.md", which does not exist; correct or remove the entry',
  ])
})

test.each(['## 10. Reference INDEX of specs\n\n[f](./FARES.md#top)', '## Index'])(
  'passes %j',
  async (text) => {
    expect(await lint(page(text))).toEqual([])
  },
)

test.each([
  [INDEX, FARES_ROW],
  ['## Reference index\n\n| # | Spec | Governs |\n|-|-|-|\n| 1 | [n](NOTICE.md) | x |', `|  ${FARES_ROW}`],
  ['## Reference index\n\n* [n](NOTICE.md)', '* [FARES.md](FARES.md) — How fares are set.'],
  ['## Reference index\n\nNone yet.', '\n- [FARES.md](FARES.md) — How fares are set.'],
])('adds an entry to %j', async (index, entry) => {
  expect(await fix(page(`${index}\n\n## More`))).toEqual({ 'README.md': `${index}\n${entry}\n\n## More\n` })
})

test('a summary stays text in its cell', async () => {
  const files = { ...page(INDEX), 'FARES.md': '---\ntype: spec\nsummary: "a | b\\n[c](d)"\n---\n' }
  expect((await fix(files))['README.md']).toContain('| a \\| b \\[c\\](d) |\n')
})
