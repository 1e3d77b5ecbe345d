import { fixture, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const SUMMARY = '# Status: `done` [a](gone.md) <!-- "b"\n- c'
const start = (repo, kind, slug, ...rest) =>
  repo.run(['new', kind, '--slug', slug, '--summary', SUMMARY, ...rest])

test('a task, a prompt, research and a skill get no finding, whatever their summary holds', async () => {
  const repo = new Scratch(fixture('harbour'))
  const before = (await repo.run(['--check-body'])).stdout
  expect(await start(repo, 'task', 'fog')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: 'created tasks/003-fog/\n',
  })
  await start(repo, 'prompt', 'fog', '--framework', 'CoT')
  await start(repo, 'research', 'mist', '--executes-prompt', 'fog')
  await start(repo, 'skill', 'fog')
  expect(repo.read('skills/fog/SKILL.md')).toMatch(/^---\nname: fog\ndescription: .*\n---\n/)
  expect((await repo.run(['--check-body'])).stdout).toBe(before)
  for (const path of ['tasks/003-fog/task.md', 'prompts/fog/prompt.md', 'research/mist/readme.md'])
    expect((await repo.run(['extract', path, '--frontmatter', 'summary'])).stdout).toBe(`${SUMMARY}\n`)
  expect(repo.read('research/readme.md')).toMatch(
    /compared\.\n- \[`mist\/`\]\(\.\/mist\/\) — .*\n\n## Assumptions/,
  )
})

test('the first task is 000, and brings its index', async () => {
  const repo = new Scratch()
  await start(repo, 'task', 'fog')
  expect(repo.read('tasks/readme.md')).toContain('](./000-fog/)')
  expect(await repo.run(['--check-body'])).toMatchObject({ status: 0, stdout: '' })
})

test("what the repository's ontology adds is there too", async () => {
  const task = { required_keys: ['type', 'task_id', 'task_team'], required_headings: ['Goal', 'Risks'] }
  const repo = new Scratch({
    'maintenance/schemas/header-ontology.json': JSON.stringify({ types: { task } }),
  })
  await start(repo, 'task', 'fog')
  expect((await repo.run()).status).toBe(0)
})

test('an id is quoted also where it has no leading zero', async () => {
  const repo = new Scratch({ 'tasks/099-old/readme.md': '' })
  await start(repo, 'task', 'fog')
  expect(repo.read('tasks/100-fog/task.md')).toContain('task_id: "100"')
})

test('refusals write nothing', async () => {
  const repo = new Scratch({ ...fixture('harbour'), '.gitignore': 'local/\n', 'prompts/local/a.md': '' })
  for (const [status, ...args] of [
    [2, 'task', 'Fog'],
    [2, 'task', 'a-b-c-d-e-f-g'],
    [2, 'task', 'fog', '--priority', 'P4'],
    [2, 'task', 'fog', '--summary', ' '],
    [2, 'prompt', 'fog', '--framework', 'Mine'],
    [2, 'research', 'gemini', '--executes-prompt', 'tide-sources'],
    [3, 'research', 'fog'],
    [4, 'task', 'survey-tides'],
    [4, 'prompt', 'local'],
    [4, 'research', 'tide-sources'],
  ])
    expect((await start(repo, ...args)).status, args.join(' ')).toBe(status)
  expect(repo.git('status', '--porcelain')).toBe('')
})

test('a new entry joins the general list, and not a special group below it', async () => {
  const entry = (name) => `- [\`${name}/\`](./${name}/) — Listed.\n`
  const index = (...groups) =>
    groups.map((names, at) => `## ${at}\n\n${names.map(entry).join('')}`).join('\n')
  const repo = new Scratch(
    {
      'prompts/readme.md': index(['a', 'b'], ['c']),
      'research/readme.md': index(['gpt', 'human/x'], ['a'], ['gpt/y']),
      'tasks/readme.md': index(['001-a'], ['002-b']),
    },
    { git: false },
  )
  for (const kind of ['prompt', 'research', 'task'])
    await repo.run(['new', kind, '--slug', 'fog', '--summary', 'Listed.'])
  expect(repo.read('prompts/readme.md')).toBe(index(['a', 'b', 'fog'], ['c']))
  expect(repo.read('research/readme.md')).toBe(index(['gpt', 'human/x'], ['a', 'fog'], ['gpt/y']))
  expect(repo.read('tasks/readme.md')).toMatch(/002-b.*\n.*-fog/)
})
