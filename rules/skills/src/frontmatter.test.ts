import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './frontmatter.ts'
import { NAME, skill } from './examples.ts'

const { lint, findings, fix } = tester(check)

test.each([
  ['# Seats\n', ':1 there is no frontmatter'],
  ['\n---\nname: a\n---\n', ':1 a blank line or space stands above'],
  ['---\nname: a\n', ':1 the frontmatter is never closed'],
  ['---\n---\n', ':1 the frontmatter has no keys'],
  ['---\n- a\n---\n', ':1 the frontmatter has no keys'],
  ['---\nname: a\nname: b\n---\n', ':3 the frontmatter is not valid YAML: Map keys must be unique'],
  ['---\nname: a\ndescription: Use when: full\n---\n', ':3 description is not valid YAML'],
])('reports %j', async (text, message) => {
  expect(await lint({ 'skills/a/SKILL.md': text })).toEqual([expect.stringContaining(`SKILL.md${message}`)])
})

test('passes a byte-order mark, CRLF and blanks after the fences', async () => {
  expect(await lint({ 'skills/a/SKILL.md': '\ufeff--- \r\nname: a\r\n--- \r\n' })).toEqual([])
})

test('only warns where Claude Code is the reader, unless strict', async () => {
  const files = { 'app/.claude/skills/a/SKILL.md': '', 'x.claude/skills/a/SKILL.md': '' }
  expect((await findings(files)).map(({ level }) => level)).toEqual(['WARN', 'ERROR'])
  expect((await findings(files, { strict: true })).map(({ level }) => level)).toEqual(['ERROR', 'ERROR'])
})

test('quotes prose that YAML rejects', async () => {
  expect(
    await fix(
      skill([NAME, 'description: Use when: "full" #1', 'argument-hint: [route] [day]', 'compatibility: git']),
    ),
  ).toEqual(
    skill([
      NAME,
      'description: "Use when: \\"full\\" #1"',
      'argument-hint: "[route] [day]"',
      'compatibility: git',
    ]),
  )
})

test.each([
  ['"Look, then sail" helps crews.', '"\\"Look, then sail\\" helps crews."'],
  [`'Full', or 'empty'`, `"'Full', or 'empty'"`],
  ['Use when: full\n  or: empty', '"Use when: full or: empty"'],
  ['Use it\n  when: full\n\n  Not at night.', '"Use it when: full\\nNot at night."'],
  ['Use it when the boat\nis full', '"Use it when the boat is full"'],
])('quotes the description %j', async (written, quoted) => {
  expect(await fix(skill([`description: ${written}`, '', NAME]))).toEqual(
    skill([`description: ${quoted}`, '', NAME]),
  )
})

test.each([
  'description: Use when: full\n  license: MIT',
  'description: Use when: full\n  - or empty',
  'description: "Use it now',
  "description: 'It's full'",
  'description: >\n  Use it\nnow',
  'description: "Use "it" now"',
  'allowed-tools: [Read, Write',
  'metadata:\n  description: a: b',
])('does not guess at %j', async (line) => {
  expect(await fix(skill([NAME, line]))).toEqual({})
})
