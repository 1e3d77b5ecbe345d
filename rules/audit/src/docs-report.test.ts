import { repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { docsReport } from './docs-report.ts'
import { REGISTRY } from './examples.ts'

const make = async (files) => docsReport.make(await repositoryOf(files, { presets: ['audit'] }))

test('lists the entries by path with their criteria, what is unlisted, and every total', async () => {
  const { json, markdown } = await make({
    [REGISTRY]:
      '- { id: use, path: docs/use.md, type: guide, owner: a|b, state: missing }\n' +
      '- { id: readme, path: README.md, type: readme, owner: builder, state: accepted, reviewer: editor }\n',
    '.agency/audit/specs/guide.yaml': 'sections: []\ncriteria: [Short, True]\n',
    'docs/faq.md': '',
  })
  expect(json).toEqual({
    entries: [
      {
        id: 'readme',
        path: 'README.md',
        type: 'readme',
        owner: 'builder',
        state: 'accepted',
        reviewer: 'editor',
        criteria: [],
      },
      {
        id: 'use',
        path: 'docs/use.md',
        type: 'guide',
        owner: 'a|b',
        state: 'missing',
        reviewer: null,
        criteria: ['Short', 'True'],
      },
    ],
    unlisted: ['docs/faq.md'],
    totals: { missing: 1, draft: 0, 'needs-work': 0, accepted: 1 },
  })
  expect(markdown).toContain('| docs/use.md | use | guide | a\\|b | missing |  | Short; True |')
  expect(markdown).toMatch(
    /docs\/faq.md \|\n\n2 entries: 1 missing, 0 draft, 0 needs-work, 1 accepted. 1 unlisted document.$/,
  )
})

test('without a registry all is unlisted, and a malformed one is mentioned', async () => {
  expect((await make({ 'README.md': '' })).json).toMatchObject({ entries: [], unlisted: ['README.md'] })
  const { json, markdown } = await make({ [REGISTRY]: '- [' })
  expect([json.entries, markdown]).toEqual([[], expect.stringContaining('malformed')])
})
