import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './referenced-file.ts'
import { skill, skillText } from './examples.ts'

const { lint } = tester(check)
const FILES = {
  'skills/count-seats/scripts/a b.py': '',
  'references/root.md': '',
  'skills/references/shared.md': '',
}
const saying = (body) => ({ ...FILES, ...skill(undefined, body) })

test('reports a path once, however it is written', async () => {
  expect(
    await lint(saying('`references/a.md`\n[a](./references/a.md#x) ![a]({baseDir}/references/a.md)')),
  ).toEqual([
    'skills/count-seats/SKILL.md:6 the skill refers to "references/a.md", which does not exist; correct the path, or add the file to git',
  ])
})

test.each([
  '[a](references/root.md)',
  '[a](./forms)',
  '[a]: ${CLAUDE_SKILL_DIR}/a.md',
  '`{baseDir}/scripts/a.py`',
  '`references/a.md` and `example`',
  'An example.\n\n`references/a.md`',
  '| example | `references/a.md` |\n|-|-|',
  '- `references/a.md`\n  - An example.',
  'If the boat is full, read `references/a.md`.',
  'Read these:\n\n- `references/a.md`',
  'These are in `references/`:\n\n- `references/a.md`',
  'Create a plan.\n\n- `references/a.md`',
])('reports %j', async (body) => {
  expect(await lint(saying(body))).toHaveLength(1)
})

test.each([
  '[a](scripts/a%20b.py?x) [b](scripts/) [c](#top) [d](url) [e](https://example.com/a.md)',
  '[a](/a.md) [b](~/a.md) [c](../../../a.md) [d]({name}.md) [e]($HOME/a.md) [f](*.md) [g](a/.../b.md)',
  '`references/root.md` `references/shared.md`',
  '`references/` `references/a b.md` `scripts/a.txt` `assets/a.md` `python scripts/a.py`',
  '[`references/a.md`](https://example.com/references/a.md)',
  '`references/a.md`\n\nE.g. `references/a.md`',
  'Read `references/a.md`, if it exists.',
  '- Examples:\n  - `references/a.md`',
  'An example might need:\n\n1. `references/a.md`',
  'It generates:\n- `references/a.md`',
  '```md\n```sh\nls\n```\n\n[a](a.md)\n```',
  '**Create these:**\n- Pages\n  - `references/a.md`',
  '```\nreferences/a.md [a](a.md)\n```',
])('passes %j', async (body) => {
  expect(await lint(saying(body))).toEqual([])
})

test.each([
  ['The pier has:\n- `scripts/a.py`\n- `scripts/b.py`', 2],
  ['Beside SKILL.md:\n- `scripts/a.py`\n- `scripts/own.py`', 1],
  ['`scripts/own.py`\n\n## Each SKILL.md\n\n- `scripts/a.py`', 0],
  ['Run these, says SKILL.md:\n- `scripts/a.py`', 1],
  ['## A worked example\n\n`scripts/a.py` starts it.', 0],
  ['Keep its SKILL.md short, and put tables into `references/a.md`.', 0],
  ['Keep its SKILL.md short.\n\nSee `references/a.md`.', 1],
  ['Unlike in tides/SKILL.md, tables go into `references/a.md`.', 1],
])('asks for a sign that a path in doubt is the skill’s own: %j', async (body, count) => {
  expect(await lint({ 'skills/count-seats/scripts/own.py': '', ...saying(body) })).toHaveLength(count)
})

test.each([
  ['kiosk/skill/SKILL.md', {}, 0],
  ['kiosk/skill/SKILL.md', { 'kiosk/skill/references/b.md': '' }, 1],
  ['SKILL.md', {}, 1],
])('takes a lone file outside the skills for a source: %s with %j', async (path, more, count) => {
  expect(await lint({ ...more, [path]: skillText(undefined, '[a](references/a.md)') })).toHaveLength(count)
})

test('takes scripts for the project’s where the skill has none', async () => {
  expect(await lint(skill(undefined, '`scripts/a.py`'))).toEqual([])
})

test.each([
  [{ 'kiosk/scripts/a.py': '' }, 0],
  [{ 'kiosk/myscripts/a.py': '' }, 1],
  [{ 'skills/tides/SKILL.md': '', 'skills/tides/scripts/a.py': '' }, 1],
])('looks for a script in the project’s packages: %j', async (more, count) => {
  expect(await lint({ ...more, ...saying('`scripts/a.py`') })).toHaveLength(count)
})

test.each([
  ['The `tides` skill has `references/levels.md`.', 0],
  ['- From tides:\n  - `references/levels.md`', 0],
  ['The spring-tides skill has `references/levels.md`.', 1],
  ['See tides.\n\n`references/levels.md`', 1],
  ['The tides skill has [levels](references/levels.md).', 1],
])('looks in another skill that is named beside the path: %j', async (body, count) => {
  const tides = { 'skills/tides/SKILL.md': '', 'skills/tides/references/levels.md': '' }
  expect(await lint({ ...tides, ...skill(undefined, body) })).toHaveLength(count)
})

test.each([
  ['[a](../notes/a.md) [b](../notes/b.md)', 0],
  ['[a](../notes/a.md) [a](../notes/a.md#top)', 1],
  ['[a](../notes/a.md) [b](../tides/SKILL.md)', 2],
  ['[a](../docs/a.md) [b](../docs/b.md)', 2],
])('takes several links into a folder that is nowhere for a sample: %j', async (body, count) => {
  expect(await lint({ 'docs/a.md': '', ...skill(undefined, body) })).toHaveLength(count)
})
