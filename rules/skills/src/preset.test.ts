import { lint } from '@agency-lint/engine'
import { repositoryOf, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const SKILL = '---\nname: a\ndescription: Counts seats.\n---\n'
const at = (paths, text = SKILL) => Object.fromEntries(paths.map((path) => [path, text]))
const found = async (files) => (await repositoryOf(files)).entries('agent-skill').map(({ path }) => path)

test('finds any file of that name below a folder of skills', async () => {
  const paths = ['.claude/skills/a/SKILL.md', 'p/skill/tests/skill.md', 'skills/group/write-tests/SKILL.md']
  expect(await found(at(paths, ''))).toEqual(paths)
})

test('finds the exact name elsewhere if it introduces itself, even in invalid YAML', async () => {
  const files = {
    ...at(['SKILL.md', 'a/SKILL.md'], '---\ndescription: a: b\n---\n'),
    ...at(['b/SKILL.md', 'skills/SKILL.md'], '---\ntitle: Skills\n---\nname: a\n'),
    'c/skill.md': SKILL,
  }
  expect(await found(files)).toEqual(['SKILL.md', 'a/SKILL.md'])
})

test('leaves the material of a skill alone', async () => {
  expect(await found(at(['skills/a/SKILL.md', 'skills/a/samples/b/SKILL.md']))).toEqual(['skills/a/SKILL.md'])
})

test('stays off for skills that are vendored or tested with', async () => {
  const repo = await repositoryOf(
    at(['node_modules/a/SKILL.md', 'e2e-tests/skills/a/SKILL.md', 'template/SKILL.md']),
  )
  expect([...repo.policy.presets.keys()]).toEqual([])
})

test('leaves skills/ to the agency preset', async () => {
  const files = at(['TASK.md', 'tasks/readme.md', 'skills/a/SKILL.md', '.claude/skills/a/SKILL.md'])
  expect(await found(files)).toEqual(['.claude/skills/a/SKILL.md'])
})

test.each([
  ['a missing file', `${SKILL}[a](gone.md) [b](#gone)`, ['SKILL.FILE', 'LINK.ANCHOR']],
  ['invalid YAML', '---\nname: A\ndescription: a: b\n---\n[a](gone.md)', ['SKILL.FRONTMATTER']],
  ['YAML past the limits', `---\na: ${'['.repeat(300)}${']'.repeat(300)}\n---\n`, ['INPUT.LIMIT']],
])('reports %s once', async (_, text, codes) => {
  const { findings } = lint(await repositoryOf({ 'skills/a/SKILL.md': text }))
  expect(findings.map(({ code }) => code)).toEqual(codes)
})

test.each(['skills', '.claude/skills'])('outside git, finds the root from inside %s', async (folder) => {
  const repo = new Scratch({ [`${folder}/b/SKILL.md`]: SKILL }, { git: false })
  const { lines } = await repo.run([], { cwd: `${folder}/b` })
  expect(lines).toEqual([expect.stringMatching(`^${folder}/b/SKILL.md::WARN:SKILL.FOLDER`)])
})
