import { edited, fixture, repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { afterPlan } from '../plan.ts'
import { planSection } from './section.ts'

async function after(files, path, address, operation, scene) {
  const repo = await repositoryOf(files, scene)
  return afterPlan(repo, planSection(repo, repo.document(path), address, operation)).document(path).text
}

const X = { heading: 'X', text: '\n\nx\n \n' }

test.each([
  ['replace', X, '## A\n\n\nold\n\n## B\n', '## A\n\n\nx\n\n## B\n'],
  ['replace', X, '## A\n\n## B\n', '## A\n\nx\n\n## B\n'],
  ['replace', X, '## A\n\n\n## B\n', '## A\n\nx\n\n## B\n'],
  ['replace', X, '## A', '## A\n\nx'],
  ['replace', { text: '' }, '## A\n\nold\n\n## B\n', '## A\n\n\n## B\n'],
  [
    'append',
    X,
    '## A\nold\n\n<!-- anchor: b -->\n\n## B\n',
    '## A\nold\n\nx\n\n<!-- anchor: b -->\n\n## B\n',
  ],
  ['append', X, '## A\n## B\n', '## A\n\nx\n\n## B\n'],
  ['append', { text: '### Sub\n\n```\n## a\n```' }, '## A\n', '## A\n\n### Sub\n\n```\n## a\n```\n'],
  [
    'append-item',
    X,
    '## A\n- a\n\ntext\n\n9) [x] b\n   - c\n\nend\n',
    '## A\n- a\n\ntext\n\n9) [x] b\n   - c\n10) [ ] x\n\nend\n',
  ],
  ['append-item', { text: '[x] b' }, '## A\n* [ ] a\n', '## A\n* [ ] a\n* [x] b\n'],
  ['append-item', X, '## A\n\n> - quoted\n', '## A\n\n> - quoted\n\n- x\n'],
  [
    'check',
    { match: 'a b' },
    '## A\n- [ ] A b\n  - [ ] a\n    *b*\n- [ ] a b\n## B\n- [ ] a b\n',
    '## A\n- [ ] A b\n  - [x] a\n    *b*\n- [x] a b\n## B\n- [ ] a b\n',
  ],
  ['insert-after', X, '## A\nold\n## B\n', '## A\nold\n\n## X\n\nx\n\n## B\n'],
  ['insert-after', X, '## A\nold', '## A\nold\n\n## X\n\nx'],
  ['insert-before', X, '# anchor: a\n## A\n', '## X\n\nx\n\n# anchor: a\n## A\n'],
  ['rename', { heading: 'X' }, '## **A**: ##\n', '## X ##\n'],
  ['rename', { heading: 'X' }, 'A\n---\n', 'X\n---\n'],
  ['delete', {}, '# T\n\n<!-- anchor: a -->\n## A\n\n### Sub\n\n# Part\n', '# T\n\n# Part\n'],
])('%s %j in %j', async (type, operation, before, result) => {
  expect(await after({ 'a.md': before }, 'a.md', { name: 'A' }, { type, ...operation })).toBe(result)
})

const harbour = fixture('harbour')
const TASK = 'tasks/002-publish-timetable/task.md'
const PROPOSED = 'decisions/0002-one-file-per-route.md'
const FILES = {
  ...harbour,
  'a.md': '## Log\n\n<!-- anchor: b -->\n## Log\n\n## Top\n\n### Sub\n\n## Self\n\n[self](#self)\n',
  'b.md': '[sub](a.md#SUB)\n',
  'AGENTS.md': edited(harbour['AGENTS.md'], '# Agents', '## Rules'),
  'rfcs/draft.md': '---\nstate: draft\n---\n## Summary\n',
  'rfcs/final.md': '---\nstate: final\n---\n## Summary\n',
}
const rfc = { files: 'rfcs/*', sections: ['Summary'], lifecycle: { key: 'state', frozen: { in: ['final'] } } }
const add = (text = 'More words than twenty letters.') => ({ type: 'append', text })
const put = (text) => ({ type: 'replace', text })
const DELETE = { type: 'delete' }

test.each([
  [3, 'a.md', { name: 'Gone' }, add()],
  [3, 'a.md', { name: 'Top', nth: 2 }, add()],
  [3, 'a.md', { name: 'Top', anchor: 'b' }, add()],
  [5, 'a.md', { name: 'Log' }, add()],
  [0, 'a.md', { name: 'Log', anchor: 'b' }, add()],
  [6, 'decisions/0001-store-times-in-utc.md', { name: 'Consequences' }, add('# Title')],
  [6, 'rfcs/final.md', { name: 'Summary' }, add()],
  [6, 'research/tide-sources/output/SPEC.md', { name: 'Result' }, add()],
  [0, 'research/tide-sources/readme.md', { name: 'Purpose' }, add()],
  [6, 'AGENTS.md', { name: 'Rules' }, put('Gone.')],
  [6, 'AGENTS.md', { name: 'Rules' }, { type: 'append-item', text: 'A rule.' }],
  [0, 'AGENTS.md', { name: 'Rules' }, add()],
  [6, 'TASK.md', { name: 'Folders' }, { type: 'rename', heading: 'Layout' }],
  [6, 'a.md', { name: 'Top' }, DELETE],
  [0, 'a.md', { name: 'Top' }, { type: 'rename', heading: 'Other' }],
  [0, 'a.md', { name: 'Self' }, DELETE],
  [4, 'a.md', { name: 'Top' }, add('Title\n===')],
  [4, 'a.md', { name: 'Self' }, add('```\nopen')],
  [4, 'rfcs/draft.md', { name: 'Summary' }, DELETE],
  [4, TASK, { name: 'Plan' }, { type: 'rename', heading: 'Steps' }],
  [0, TASK, { name: 'Plan' }, { type: 'rename', heading: 'Plan (draft)' }],
  [4, TASK, { name: 'Plan' }, put('Just do it.')],
  [4, TASK, { name: 'Links' }, { type: 'append-item', text: '[site](https://example.com)' }],
  [4, PROPOSED, { name: 'Decision Outcome' }, put('Short.')],
  [4, PROPOSED, { name: 'Decision Outcome' }, add('- a list')],
  [0, PROPOSED, { name: 'Decision Outcome' }, add()],
])('exit %i for %s %j %j', async (exitCode, path, address, operation) => {
  const outcome = await after(FILES, path, address, operation, { config: { kinds: { rfc } } }).catch(
    (error) => error,
  )
  expect(typeof outcome === 'string' ? 0 : outcome.exitCode).toBe(exitCode)
})

test('a section that is out of shape can still be edited, but not one that is new', async () => {
  const broken = { ...harbour, [TASK]: edited(harbour[TASK], '1. Gather', 'Prose.\n\n1. Gather') }
  expect(await after(broken, TASK, { name: 'Plan' }, put('Other prose.'))).toContain('Other prose.')
  const lacking = { ...harbour, [TASK]: edited(harbour[TASK], '## Plan', '## Notes') }
  const plan = { type: 'insert-after', heading: 'Plan', text: 'Prose.' }
  await expect(after(lacking, TASK, { name: 'Goal' }, plan)).rejects.toThrow('out of shape')
})

test.each([
  ['[a] ![b][]\n## A\nold [c]\n\n[A]: a\n[b]: b\n[c]: c\n', '[a] ![b][]\n\n[A]: a\n[b]: b\n'],
  [
    '## A\n[^n]: see [a]\n\n    more\n\n[a]: a\n[n]: n\n## B\nx[^n]\n',
    '[^n]: see [a]\n\n    more\n\n[a]: a\n\n## B\nx[^n]\n',
  ],
  ['[a] [^n]\n\n## A\n- > [a]:\n  > a\n\n> [^n]: x\n>\n>     y\n', '[a] [^n]\n\n[a]:\na\n[^n]: x\n\n    y\n'],
  ['[a]\n\n[a]: first\n\n## A\n[a]: second\n', '[a]\n\n[a]: first\n\n'],
  ['`[a]`\n\n## A\n[a]: a\n', '`[a]`\n\n'],
])('delete keeps the definitions in use: %j', async (text, expected) => {
  expect(await after({ 'a.md': text }, 'a.md', { name: 'A' }, { type: 'delete' })).toBe(expected)
})

test.each([
  ['new', 'new\n\n[a]: a'],
  ['', '[a]: a'],
  ['new [b]', 'new [b]\n\n[a]: a\n[b]: b'],
  ['[A]: other', '[A]: other'],
  ['old\n\n[a]: a\n[b]: b', 'old\n\n[a]: a\n[b]: b'],
])('replace keeps the definitions in use: %j', async (text, body) => {
  const files = { 'a.md': '[a]\n\n## A\n\nold\n\n[a]: a\n[b]: b\n' }
  expect(await after(files, 'a.md', { name: 'A' }, { type: 'replace', text })).toBe(
    `[a]\n\n## A\n\n${body}\n`,
  )
})
