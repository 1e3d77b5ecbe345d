import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './unique-task.ts'

const { lint } = tester(check)
const specKit = (text) =>
  lint({ '.specify/a.md': '', 'specs/001-a/spec.md': '', 'specs/001-a/tasks.md': text })
const kiro = (text) => lint({ '.kiro/specs/a/tasks.md': text, '.kiro/specs/b/tasks.md': '- [ ] 1. Other' })

test('reports an id once, at its second use', async () => {
  expect(await specKit('- [x] T001 Table\n  - [~] **T001**: Index\n1. [ ] T001. Print')).toEqual([
    'specs/001-a/tasks.md:2 id "T001" is also used in line 1 and line 3; give each its own',
  ])
})

test.each([
  '- [ ] T001a b',
  '- [ ] T001-T003 b',
  '- T001 b',
  '- [ ] After T001',
  '\n```\n- [ ] T001 b\n```',
  '\n<!--\n- [ ] T001 b\n-->',
])('does not take %j for T001', async (line) => {
  expect(await specKit(`- [ ] T001 a\n${line}`)).toEqual([])
})

test.each([
  ['## Review\n### Still open', 0],
  ['## Notes\n## 🚢 Phase 2: Launch\n### Tests', 1],
])('after a phase, a repeat below %j gives %d', async (headings, count) => {
  expect(await specKit(`## Phase 1\n- [ ] T001 a\n${headings}\n- [ ] T001 b`)).toHaveLength(count)
})

test('reads Kiro’s numbers, optional tasks included', async () => {
  expect(
    await kiro('- [x] 1. a\n  - [-] 1.1 b\n  - [ ] 1.10 c\n  - [ ]* 1.1 d\n- [ ] T001\n- [ ] T001'),
  ).toEqual([expect.stringContaining(':4 id "1.1"')])
})
