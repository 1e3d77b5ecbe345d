import { lint, lintInSteps, Reader } from '@agency-lint/engine'
import { fixture, jsonCache, repositoryOf, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const HARBOUR = fixture('harbour')
const TASK = 'tasks/002-publish-timetable/task.md'

test.each([
  ['the date', [], { AGENCY_LINT_TODAY: '2027-01-01' }],
  ['a variable of an option', [], { MAINT_STALE_DAYS: '1' }],
  ['a flag that sets tiers', ['--strict'], {}],
  ['the paths', ['prompts'], {}],
  ['--new', ['--new'], {}],
  ['the base', ['--new', '--since', 'HEAD~1'], {}],
])('an earlier run is not recalled when %s differs', async (_, args, variables) => {
  const repo = new Scratch(HARBOUR)
  repo.replace(TASK, 'task_affects_paths:\n  - TASK.md', 'task_affects_paths: []')
  repo.write({ 'tools/a.md': '[b](b.md)\n' })
  repo.commit()
  const before = await repo.run(args.includes('--since') ? ['--new'] : [])
  const after = await repo.run(args, { variables })
  expect(after.stdout).not.toBe(before.stdout)
  expect(after).toEqual(await repo.run([...args, '--no-cache'], { variables }))
})

test('nor when another agent acts', async () => {
  const repo = new Scratch({
    'agency-lint.yaml': 'extends: [audit]\nsettings: { audit: { auditor: deck } }\n',
    'a.ts': '',
  })
  repo.write({ 'a.ts': '1' })
  expect((await repo.run()).lines).toEqual([])
  repo.git('switch', '-q', '-c', 'clawteam/quay/deck')
  expect((await repo.run()).lines).toEqual([expect.stringContaining('AUDIT.FIXED')])
})

test('nor when --strict only overrules the tier of a condition', async () => {
  const files = { 'a.md': '---\nstatus: stale\n---\n' }
  const { policy } = await repositoryOf(files)
  const rules = Object.fromEntries(policy.rules.map(({ check }) => [check.name.split('/')[0], 'strict']))
  const when = [{ if: { status: 'stale' }, tier: 'advisory' }]
  const config = { rules, kinds: { rfc: { files: '*.md', schema: { required: ['owner'] }, when } } }
  const [cache, runs] = [jsonCache(), jsonCache()]
  const levels = async (strict) => {
    const repo = await repositoryOf(files, { config, strict }, new Reader('satteri', cache, runs))
    return lint(repo).findings.map(({ level }) => level)
  }
  expect(await levels(false)).toEqual(['WARN'])
  expect(await levels(true)).toEqual(['ERROR'])
})

test('the fixes of a recalled run can still be made', async () => {
  const repo = new Scratch(HARBOUR)
  repo.replace(TASK, '"002"', '002')
  expect(await repo.run()).toEqual(await repo.run())
  await repo.run(['--fix'])
  expect(repo.read(TASK)).toBe(HARBOUR[TASK])
})

test.each([
  ['nothing', (text) => text, []],
  ['its text', (text) => text.replace('# ', 'Words.\n\n# '), []],
  [
    'a comment',
    (text) => `${text}<!-- agency-lint-enable -->\n`,
    ['frontmatter/valid', 'linkage/waiver-comment'],
  ],
  ['a link', (text) => `${text}[a](../readme.md)\n`, ['linkage/broken-link']],
  ['a key', (text) => text.replace('summary: ', 'note: a\nsummary: '), ['frontmatter/valid']],
])('after a change to %s of a task, only what read that is judged again', async (_, change, expected) => {
  const [cache, runs] = [jsonCache(), jsonCache()]
  const judged = async (files) => {
    const repo = await repositoryOf(files, { base: HARBOUR }, new Reader('satteri', cache, runs))
    const names = [...lintInSteps(repo)].flatMap((step) => step.checks().map(({ name }) => name))
    return names.filter((name) => /^frontmatter\/valid$|\/broken-link$|\/waiver-comment$/.test(name)).sort()
  }
  expect((await judged(HARBOUR)).length).toBeGreaterThan(30)
  expect(await judged({ [TASK]: change(HARBOUR[TASK]) })).toEqual(expected)
})
