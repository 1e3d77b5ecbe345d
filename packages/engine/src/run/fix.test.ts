import { edited, fixture, repositoryOf } from '@agency-lint/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { insert } from '../text/splice.ts'
import { planFixes } from './fix.ts'
import { lint } from './lint.ts'

const harbour = fixture('harbour')
const TASK = 'tasks/002-publish-timetable/task.md'
const SPEC = 'research/tide-sources/output/SPEC.md'
const without = (path, ...keys) => ({
  [path]: edited(harbour[path], new RegExp(`^(${keys.join('|')}):.*\\n`, 'gm'), ''),
})
const textsOf = ({ files }) =>
  Object.fromEntries([...files].map(([path, bytes]) => [path, Buffer.from(bytes).toString()]))
const fixed = async (files, options, scene) =>
  planFixes(await repositoryOf({ ...harbour, ...files }, scene), options)

/** The repository with one more check, which asks to put `!` at the start of each file that `wants`. */
async function withCheck(files, wants) {
  const repo = await repositoryOf(files)
  const fix = { title: 'shout', splices: () => [insert(0, '!')] }
  const check = {
    code: 'X',
    name: 'x/x',
    docs: {},
    each: ({ repo }) => repo.markdown.filter(wants),
    judge: () => [{ message: 'quiet', fix }],
  }
  repo.policy.rules = [...repo.policy.rules, { check, tier: 'advisory', options: {}, overrides: [] }]
  return repo
}

test('missing keys are added in one order, each with its tier', async () => {
  const keys = ['type', 'status', 'slug', 'created', 'task_uses_prompts', 'task_spawns_prompts']
  const result = await fixed(without(TASK, ...keys))
  expect(textsOf(result)[TASK]).toContain(
    '  - "001"\ntype: task\nstatus: draft\nslug: publish-timetable\ncreated: 2026-03-04\ntask_uses_prompts: []\ntask_spawns_prompts: []\n---',
  )
  expect(result.applied.map(({ fix }) => (fix.isInferred ? 'T2' : 'T1')).join()).toBe('T2,T2,T1,T1,T2,T2')
})

test('codes and paths limit the fixes', async () => {
  const files = { ...without(TASK, 'type', 'task_uses_prompts'), ...without(SPEC, 'slug') }
  const titles = async (options) => (await fixed(files, options)).applied.map(({ fix }) => fix.title)
  expect(await titles({ picks: ({ code }) => code === 'F.3.2' })).toEqual(['add task_uses_prompts: []'])
  expect(await titles({ paths: ['research'] })).toEqual(['add slug: tide-sources'])
})

test.each([
  ['a summary', without(TASK, 'summary', 'task_owner')],
  ['a misspelt key', { [TASK]: edited(harbour[TASK], 'updated:', 'udpated:') }],
  ['unreadable frontmatter', { [TASK]: `\n${harbour[TASK]}` }],
  ['an Accepted record', without('decisions/0001-store-times-in-utc.md', 'updated')],
  [
    'a waived finding',
    { ...without(TASK, 'type'), 'tools/.frontmatter-waivers': 'tasks/*\tF.3.1\tlater\t-\n' },
  ],
])('%s is left alone', async (_, files) => {
  expect((await fixed(files)).applied).toEqual([])
})

test('the prose of closed research is left alone, but not its readmes', async () => {
  const readme = 'research/tide-sources/synthesis/readme.md'
  const repo = await withCheck(harbour, ({ path }) => [SPEC, readme].includes(path))
  const fixable = lint(repo).findings.filter(({ fixes }) => fixes.length > 0)
  expect(fixable.map(({ path }) => path)).toEqual([readme])
})

const rfc = { files: 'rfcs/*.md', id: 'id', edges: { replaces: { to: 'rfc', inverse: 'replaced_by' } } }

test('many fixes of one key take turns', async () => {
  const ids = [...'bcdefghijklm']
  const files = Object.fromEntries(ids.map((id) => [`rfcs/${id}.md`, `---\nid: ${id}\nreplaces: [a]\n---\n`]))
  const repo = await repositoryOf(
    { ...files, 'rfcs/a.md': '---\nid: a\n---\n' },
    { config: { kinds: { rfc } } },
  )
  expect(textsOf(planFixes(repo))).toEqual({
    'rfcs/a.md': `---\nid: a\nreplaced_by:\n${ids.map((id) => `  - ${id}\n`).join('')}---\n`,
  })
})

test('a fix that would add an ERROR is left out and named, also where the report has no such file', async () => {
  const base = { ...harbour, ...without(TASK, 'type'), ...without(SPEC, 'slug'), 'log.txt': '' }
  const config = { together: [{ when: TASK, update: 'log.txt' }] }
  const result = planFixes(await repositoryOf({}, { base, config }), { paths: ['tasks', 'research'] })
  expect([...result.files.keys()]).toEqual([SPEC])
  expect(result.refusals).toEqual([
    expect.stringMatching(/add type: task, because log\.txt would then get CHANGE\.TOGETHER/),
  ])
})

test('of many fixes, just those that would add an ERROR to their own file are left out', async () => {
  const names = Array.from({ length: 30 }, (_, n) => `r${n}`)
  const files = Object.fromEntries(
    names.flatMap((id, n) => [
      [`rfcs/${id}.md`, `---\nid: ${id}\n${n % 2 ? 'replaced_by: [old]\n' : ''}---\n`],
      [`rfcs/new-${id}.md`, `---\nid: new-${id}\nreplaces: [${id}]\n---\n`],
    ]),
  )
  const rfc = {
    files: 'rfcs/*.md',
    id: 'id',
    schema: { properties: { replaced_by: { type: 'array', maxItems: 1 } } },
    edges: { replaces: { to: 'rfc', inverse: 'replaced_by' } },
  }
  const result = planFixes(await repositoryOf(files, { config: { kinds: { rfc } } }))
  expect([...result.files.keys()].sort()).toEqual(
    names.flatMap((id, n) => (n % 2 ? [] : `rfcs/${id}.md`)).sort(),
  )
  expect(result.refusals).toHaveLength(15)
})

test('fixes that never settle are an error', async () => {
  const repo = await withCheck({ 'a.md': '' }, () => true)
  expect(() => planFixes(repo)).toThrow('the fixes of x/x do not settle')
})

test('on damaged frontmatter the fixes settle, and add no ERROR', async () => {
  const DAMAGES = [
    () => '',
    (line) => `${line}\n${line}`,
    (line) => line.replaceAll('"', ''),
    (line) => `${line}: more`,
    (line) => `${line} #1`,
    (line) => line.replace(/: .*/, ': task'),
    (line) => line.replace(/: .*/, ':'),
    (line) => line.slice(1),
  ]
  const paths = Object.keys(harbour).filter((path) =>
    /(task|prompt|SPEC|route|(sources|tides|table)\/readme)\.md$/.test(path),
  )
  const damage = fc.tuple(fc.integer({ min: 1, max: 15 }), fc.constantFrom(...DAMAGES))
  const damaged = fc.tuple(
    fc.constantFrom(...paths),
    fc.array(damage, { minLength: 1, maxLength: 4 }),
    fc.constantFrom('\n', '\r\n'),
  )
  const errorsOf = ({ findings }) =>
    findings.filter(({ level }) => level === 'ERROR').map(({ path, code }) => `${path} ${code}`)
  let fixes = 0
  await fc.assert(
    fc.asyncProperty(fc.array(damaged, { minLength: 2, maxLength: 4 }), async (damages) => {
      const files = damages.map(([path, edits, newline]) => {
        const lines = harbour[path].split('\n')
        for (const [index, edit] of edits)
          if (index < lines.indexOf('---', 1)) lines[index] = edit(lines[index])
        return [path, lines.join('\n').replaceAll('\n', newline)]
      })
      const repo = await repositoryOf(Object.fromEntries(files), { base: harbour })
      const result = planFixes(repo)
      fixes += result.applied.length
      expect(errorsOf(lint(repo))).toEqual(expect.arrayContaining(errorsOf(result.result)))
      expect(planFixes(result.repo).applied).toEqual([])
    }),
    { seed: 1, numRuns: 12 },
  )
  expect(fixes).toBeGreaterThan(12)
})
