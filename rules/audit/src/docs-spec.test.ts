import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './docs-spec.ts'
import { registry, REGISTRY } from './examples.ts'

const { lint } = tester(check)
const CODE = '\n```\nnpm start\n```\n'
const readme = (text, spec = null) => ({
  ...registry('accepted'),
  'README.md': text,
  '.agency/audit/specs/readme.yaml': spec,
})
const OWN_SPEC = 'sections:\n  - { heading: Use, aliases: [Usage] }\n  - { heading: Help, code: maybe }\n'

test.each([
  ['is missing; add the heading "Quick start"', readme(`# Quick starts${CODE}`)],
  ['is empty', readme('## Quick start\n<!-- soon -->\n### Linux\n[a]: b\n## Next\nText\n')],
  ['has no code block', readme(`### Quick start\nRun \`it\`.\n\n~~~\n~~~\n### Next${CODE}`)],
  ['is missing; add the heading "Use" or "Usage"', readme('', OWN_SPEC)],
  [
    'Errors is missing',
    { [REGISTRY]: '- { path: api.md, type: api-reference, state: accepted }\n', 'api.md': '' },
  ],
])('reports a section that %s', async (message, files) => {
  expect(await lint(files)).toEqual([expect.stringContaining(message)])
})

test.each([
  [
    'any level and case, and code further down',
    readme('# QUICK START\n## Linux\n- Run:\n\n      npm start\n'),
  ],
  ['the second of two such sections', readme(`## Quick start\n## Quick start${CODE}`)],
  ['a spec that replaces the built-in one', readme('## Usage\nRun it.\n', OWN_SPEC)],
  ['an unreadable spec', readme('', '[')],
  ['a draft', { ...readme(''), ...registry('draft') }],
  ['an absent document', readme(null)],
  [
    'another format',
    { [REGISTRY]: '- { path: README.rst, type: readme, state: accepted }\n', 'README.rst': '' },
  ],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
