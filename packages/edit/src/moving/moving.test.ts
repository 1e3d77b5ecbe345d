import { lint } from '@agency-lint/engine'
import { edited, fixture, repositoryOf } from '@agency-lint/testing'
import { describe, expect, test } from 'vitest'
import { afterPlan } from '../plan.ts'
import { scopeOf } from '../scope.ts'
import { planMove } from './mv.ts'
import { planRename } from './rename.ts'
import { planRenumber } from './renumber.ts'
import { describeRewrite, planOf } from './rewrite.ts'

/** Plans on `files` as they were committed. */
async function rewritten(files, plan, config) {
  const repo = await repositoryOf({}, { base: files, config })
  const rewrite = plan(repo, (path) => repo.has(path))
  const after = afterPlan(repo, planOf(rewrite))
  const codesIn = (version) => lint(version).findings.map(({ path, code }) => `${path} ${code}`)
  return {
    text: (path) => after.document(path)?.text,
    lines: describeRewrite('plan', repo, rewrite),
    notes: rewrite.notes,
    added: () => codesIn(after).filter((found) => !codesIn(repo).includes(found)),
    again: () => plan(after, (path) => after.has(path)),
  }
}

const exitOf = (planning) =>
  planning.then(
    () => 0,
    ({ exitCode }) => exitCode,
  )

const harbour = fixture('harbour')
const OPEN = 'tasks/002-publish-timetable/task.md'
const ACCEPTED = 'decisions/0001-store-times-in-utc.md'

describe('mv', () => {
  const mv = (files, from, to) => rewritten(files, (repo, exists) => planMove(repo, { from, to }, exists))

  test("a record's folder is renamed in the text of links, and no other", async () => {
    const files = {
      'tasks/001-a/task.md': '---\ntask_id: "001"\n---\n',
      'tasks/readme.md': '- [`001-a/`](./001-a/), [the docs](../docs/)',
      'docs/a.md': '',
    }
    expect((await mv(files, 'tasks/001-a', 'tasks/001-b')).text('tasks/readme.md')).toContain(
      '[`001-b/`](./001-b/)',
    )
    expect((await mv(files, 'docs', 'manual')).text('tasks/readme.md')).toContain('[the docs](../manual/)')
  })

  test.each([
    ['[a](./docs/a.md?raw#top "t")', '[a](./new%20%281%29/a.md?raw#top "t")'],
    ['[a](/docs/) ![b](<docs/b c.png>)', '[a](/new%20%281%29/) ![b](<new%20%281%29/b c.png>)'],
    ['[a]\n\n[a]: docs/a.md', '[a]\n\n[a]: new%20%281%29/a.md'],
    [
      '<img src="docs/a.md"> <!-- <a href="docs"> -->',
      '<img src="new%20%281%29/a.md"> <!-- <a href="docs"> -->',
    ],
    ['`[a](docs/a.md)` [b](docs2/a.md) docs/a.md', '`[a](docs/a.md)` [b](docs2/a.md) docs/a.md'],
  ])('a link into it: %j', async (before, after) => {
    const { text } = await mv({ 'x.md': before, 'docs/a.md': '', 'docs/b c.png': '' }, 'docs', 'new (1)')
    expect(text('x.md')).toBe(after)
  })

  test('links out of it follow, but not those within it or with a placeholder', async () => {
    const links = (up) =>
      `[a](${up}x.md) [b](${up}../out.md) [c](b.md) [d](#top) [e](/x.md) [f](../{name}.md)`
    const { text } = await mv({ 'x.md': '', 'docs/a.md': links('../'), 'docs/b.md': '' }, 'docs', 'deep/er')
    expect(text('deep/er/a.md')).toBe(links('../../'))
  })

  test('a link to the folder that it leaves empty leads to its new one', async () => {
    const { text } = await mv({ 'x.md': '[all](old/)', 'old/a.md': '' }, 'old/a.md', 'new/a.md')
    expect(text('x.md')).toBe('[all](new/)')
  })

  test('frozen records and task_affects_paths follow, and no finding is added', async () => {
    const files = {
      ...harbour,
      [ACCEPTED]: `${harbour[ACCEPTED]}- See [TASK.md](../TASK.md#folders), <a href="../TASK.md">here</a>.\n`,
    }
    const { text, added } = await mv(files, 'TASK.md', 'maintenance/TASK.md')
    expect(text(ACCEPTED)).toContain(
      '[TASK.md](../maintenance/TASK.md#folders), <a href="../maintenance/TASK.md">',
    )
    expect(text(OPEN)).toContain('  - maintenance/TASK.md\n')
    expect(added().filter((found) => /LINK|ADR/.test(found))).toEqual([])
  })

  test('a frozen record stays where it is', async () => {
    expect(await exitOf(mv(harbour, 'decisions', 'records'))).toBe(4)
  })
})

describe('rename', () => {
  const rename = (files, from, to, { withFolders = false, scope, config } = {}) =>
    rewritten(
      files,
      (repo, exists) =>
        planRename(repo, { from, to, withFolders, scope: scopeOf(repo, scope).documents }, exists),
      config,
    )
  const note = (keys) => `---\n${keys}\n---\n`

  test('slugs and link keys change, in their own quotes, and nothing else', async () => {
    const keys = (name) => note(`slug: '${name}'\ntags: [old]\nskill_references_skills: [x, ${name}:embed]`)
    const { text, lines, notes } = await rename(
      { 'skills/old/a.md': keys('old'), 'b.md': keys('old') },
      'old',
      'new',
    )
    expect([text('skills/old/a.md'), text('b.md')]).toEqual([keys('new'), keys('old')])
    expect(lines).toEqual([
      'plan: 1 file(s) to update',
      'skills/old/a.md',
      '  scalar slug: old → new',
      '  list   skill_references_skills[1]: old:embed → new:embed',
    ])
    expect(notes).toEqual([expect.stringContaining('skills/old')])
  })

  test('a task folder takes with it all that names it, whatever the scope, but frozen text stays', async () => {
    const link = (folder, to = folder) =>
      `- [\`${folder}\`](../tasks/${to}/task.md#goal), not 002-publish-timetable\n`
    const old = '002-publish-timetable'
    const files = {
      ...harbour,
      [ACCEPTED]: harbour[ACCEPTED] + link(old),
      'tools/a.md':
        note(`task_blocked_by: [${old}, "002"]\ntask_affects_paths: [./tasks/${old}/]`) + link(old),
    }
    const { text, added, again } = await rename(files, 'publish-timetable', 'print', {
      withFolders: true,
      scope: ['prompts'],
    })
    expect(text('tools/a.md')).toBe(
      note('task_blocked_by: [002-print, "002"]\ntask_affects_paths: [./tasks/002-print/]') +
        link('002-print'),
    )
    expect(text(ACCEPTED)).toBe(harbour[ACCEPTED] + link(old, '002-print'))
    expect(text('tasks/002-print/readme.md')).toContain('slug: task-002-print\n')
    expect(added()).toEqual([])
    expect(again()).toMatchObject({ moves: [], changes: [] })
  })

  test("a prompt, its research and a provider's result move together, and a skill's name follows", async () => {
    const files = {
      'prompts/old/readme.md': note('slug: old-readme'),
      'prompts/older/readme.md': note('slug: older'),
      'research/old/readme.md': note('slug: older-notes\nname: old'),
      'research/gpt/old/result.md': note('task_spawns_research: [gpt/old]'),
      'skills/old/SKILL.md': note('name: old'),
    }
    const { text } = await rename(files, 'old', 'new', { withFolders: true })
    expect(Object.keys(files).map((path) => text(path.replace('/old/', '/new/')))).toEqual(
      [
        'slug: new-readme',
        'slug: older',
        'slug: older-notes\nname: old',
        'task_spawns_research: [gpt/new]',
        'name: new',
      ].map(note),
    )
  })

  test('folders can follow a rename that was made without them', async () => {
    const { text } = await rename({ 'prompts/old/prompt.md': note('slug: old-new') }, 'old', 'old-new', {
      withFolders: true,
    })
    expect(text('prompts/old-new/prompt.md')).toBe(note('slug: old-new'))
  })

  test("a user's kind is renamed by its id", async () => {
    const config = {
      kinds: { rfc: { files: 'rfcs/*/rfc.json', id: 'name', edges: { needs: { to: 'rfc' } } } },
    }
    const files = {
      'rfcs/old/rfc.json': '{"name": "old"}',
      'rfcs/b/rfc.json': '{"name": "b", "needs": ["old"]}',
    }
    const { text } = await rename(files, 'old', 'new', { config, withFolders: true })
    expect([text('rfcs/new/rfc.json'), text('rfcs/b/rfc.json')]).toEqual([
      '{"name": "new"}',
      '{"name": "b", "needs": ["new"]}',
    ])
  })

  test.each([
    [2, 'Old', 'new'],
    [2, 'old', 'a--b'],
    [0, 'tide-sources', 'tide-sources'],
    [0, 'nothing', 'survey-tides'],
    [4, 'tide-sources', 'survey-tides', { scope: ['prompts'] }],
    [4, '0001-store-times-in-utc', 'new'],
    [3, 'publish-timetable', 'agents-spec'],
    [3, 'read-tides', 'taken', { withFolders: true }],
  ])('exit %i from %s to %s', async (exitCode, from, to, options) => {
    const files = { ...harbour, 'skills/taken/a.txt': '' }
    expect(await exitOf(rename(files, from, to, options))).toBe(exitCode)
  })
})

describe('renumber', () => {
  const renumber = (files, path, config) =>
    rewritten(files, (repo, exists) => planRenumber(repo, path, exists), config)

  test('a task takes the next number, and a bare one is left and listed', async () => {
    const twin = (path) => harbour[path].replaceAll('publish-timetable', 'paint')
    const files = {
      ...harbour,
      'tasks/002-paint/task.md': twin(OPEN),
      'tasks/002-paint/readme.md': twin('tasks/002-publish-timetable/readme.md'),
      'tasks/readme.md': edited(
        harbour['tasks/readme.md'],
        '`open`.\n',
        '$&- [`002-paint/`](./002-paint/) — Paint. Status: `open`.\n',
      ),
      'tools/a.md':
        '---\ntask_blocked_by: ["002", 002-paint]\n---\n[Task 002](../tasks/002-paint/task.md#task-002), step 2 of Task 002.\n',
    }
    const { text, notes, added } = await renumber(files, 'tasks/002-paint/task.md')
    expect(text('tasks/003-paint/task.md')).toBe(twin(OPEN).replaceAll('002', '003'))
    expect(text('tasks/003-paint/readme.md')).toMatch(/slug: task-003-paint\n[^]*# Task 003\n/)
    expect(text('tools/a.md')).toBe(
      '---\ntask_blocked_by: ["002", 003-paint]\n---\n[Task 003](../tasks/003-paint/task.md#task-003), step 2 of Task 002.\n',
    )
    expect(notes.filter((line) => line.startsWith('tools/'))).toEqual([
      expect.stringContaining('a.md:2: "002"'),
      expect.stringContaining('a.md:4: Task 002'),
    ])
    expect(added()).toEqual([])
  })

  test('a frozen record may leave a number that it shares, and no other', async () => {
    const twin = (number) =>
      harbour[ACCEPTED].replaceAll('0001', number).replace('store-times-in-utc', 'twin')

    const index = (number) =>
      `${harbour['decisions/readme.md']}- [\`${number}-twin.md\`](./${number}-twin.md) — Twin.\n`
    const files = { ...harbour, 'decisions/0001-twin.md': twin('0001'), 'decisions/readme.md': index('0001') }
    const { text, notes, added } = await renumber(files, 'decisions/0001-twin.md')
    expect(text('AGENTS.md')).toContain('[ADR-0001, ADR-0003]')
    expect(notes).toEqual([])
    expect([text('decisions/0003-twin.md'), text('decisions/readme.md')]).toEqual([
      twin('0003'),
      index('0003'),
    ])
    expect(added()).toEqual([])
    expect(await exitOf(renumber(harbour, ACCEPTED))).toBe(4)
  })

  test('a record of another dialect, with its translation and its row in a table', async () => {
    const row = (number) =>
      `| ADR | Title |\n|---|---|\n| ${number} | [Use 2 queues](ADR-00${number}-b.md) |\n`
    const files = {
      'docs/adr/ADR-002-a.md': '# 2. A\n',
      'docs/adr/ADR-002-b.md': '# 2. Use 2 queues\n',
      'docs/adr/ADR-002-b.de.md': '# 2. Zwei\n',
      'docs/adr/ADR-007-c.md': '---\nsupersedes: ADR-002-b.md\n---\n# 7. C\n',
      'docs/adr/README.md': row(2),
    }
    const { text } = await renumber(files, 'docs/adr/ADR-002-b.md')
    expect(
      ['ADR-008-b.md', 'ADR-008-b.de.md', 'ADR-007-c.md', 'README.md'].map((name) =>
        text(`docs/adr/${name}`),
      ),
    ).toEqual(['# 8. Use 2 queues\n', '# 8. Zwei\n', '---\nsupersedes: ADR-008-b.md\n---\n# 7. C\n', row(8)])
  })

  test("a user's kind with numbered ids", async () => {
    const rfc = (number) => `---\nnumber: "${number}"\n---\n# RFC ${number}\n`
    const config = { kinds: { rfc: { files: 'rfcs/*/rfc.md', id: 'number' } } }
    const files = { 'rfcs/009-a/rfc.md': rfc('009'), 'rfcs/009-b/rfc.md': rfc('009'), 'a.md': '' }
    expect((await renumber(files, 'rfcs/009-b', config)).text('rfcs/010-b/rfc.md')).toBe(rfc('010'))
    expect([
      await exitOf(renumber(files, 'a.md', config)),
      await exitOf(renumber(files, 'b.md', config)),
    ]).toEqual([2, 3])
  })
})
