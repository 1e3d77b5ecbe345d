import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { FARES_SPEC } from '../examples.ts'
import check from './topology.ts'

const { lint } = tester(check)
const FILES = { ...FARES_SPEC, 'NOTICE.md': '', 'charts/north/a': '', '.editor/a': '' }
const page = (tree) => ({
  ...FILES,
  'README.md': `## 4. Repository topology\n\n\`\`\`\nharbour/\n${tree}\n\`\`\`\n`,
})

test.each([
  '├── FARES.md   # Not gone.md\n│\n└── charts/\n    └── gone/',
  '|-- charts\n|   `-- gone/\n`-- FARES.md',
  '+-- charts/north/ sea charts\n\\-- FARES.md <- fares',
  '  ├─ FARES.md\n  ├─ charts/\n  ├─ <name>/\n  └─ ...\n```\n\n```\n└── gone/',
  'no tree at all',
])('passes %j', async (tree) => {
  expect(await lint(page(tree))).toEqual([])
})

test('only the first level counts, both ways', async () => {
  expect(await lint(page('├── old maps/  # FARES.md\n│   └── charts/\n└── .gone'))).toEqual([
    'README.md:1 FARES.md is missing from the tree under Topology; add it',
    'README.md:1 charts/ is missing from the tree under Topology; add it',
    'README.md:5 the tree under Topology names "old maps", which does not exist; correct or remove the entry',
    'README.md:7 the tree under Topology names ".gone", which does not exist; correct or remove the entry',
  ])
})
