import { edited, fixture, Scratch } from '@agency-lint/testing'
import { describe, expect, test } from 'vitest'

const HARBOUR = fixture('harbour')
const DONE = 'tasks/001-survey-tides/task.md'
const OPEN = 'tasks/002-publish-timetable/task.md'

const front = (keys: string, body = '') => `---\n${keys}\n---\n${body}`
const adding = (path: string, keys: string) => ({
  [path]: edited(HARBOUR[path], '\n---\n', `\n${keys}\n---\n`),
})
const task = (number: string, slug: string, keys = '') => ({
  [`tasks/${number}-${slug}/task.md`]: front(
    `slug: ${slug}\ntask_id: "${number}"\ntask_status: open\n${keys}`,
  ),
})

const run = (files: object, ...args: string[]) =>
  new Scratch({ ...files }, { git: false }).run(['graph', ...args])
const harbour = (files: object, ...args: string[]) => run({ ...HARBOUR, ...files }, ...args)
const json = async (result: Promise<{ stdout: string }>) => JSON.parse((await result).stdout)
const graph = (files: object, ...args: string[]) => json(harbour(files, '--format=json', ...args))

describe('the agency layout', () => {
  test('lists slugs once, and edges by path, key and position with their targets as written', async () => {
    const { slugs, edges, ...found } = await graph({})
    expect(slugs).toEqual([...new Set(slugs)].sort())
    expect(slugs).toEqual(expect.arrayContaining(['read-tides', 'run-log', '0001-store-times-in-utc']))
    expect(slugs).not.toContain('task-spec')
    expect(edges).toEqual([
      ['tide-sources', 'prompt_relates_to_task', 'survey-tides'],
      ['tide-sources', 'research_executes_prompt', 'tide-sources'],
      ['tide-sources', 'research_executes_prompt', 'tide-sources'],
      ['read-tides', 'skill_references_research', 'tide-sources'],
      ['survey-tides', 'task_spawns_research', 'tide-sources'],
      ['survey-tides', 'task_uses_prompts', 'tide-sources'],
      ['publish-timetable', 'task_blocked_by', '001'],
    ])
    expect(found).toEqual({ cycles: [], dangling: [], orphans: [] })
  })

  const FAULTY = {
    ...adding(DONE, 'task_blocked_by: [002]'),
    ...task('003', 'alone'),
    ...task('004', 'lost', 'task_uses_prompts: [read-tides]'),
  }

  test('prints each kind of finding', async () => {
    const { status, stdout } = await harbour(FAULTY)
    expect(status).toBe(1)
    expect(stdout).toMatchInlineSnapshot(`
      "# fm-graph — 29 slugs, 9 edges

      ## Cycles (1)
        1. publish-timetable -> survey-tides -> publish-timetable

      ## Dangling (1)
        - lost --[task_uses_prompts]--> read-tides  (target missing)

      ## Orphans (1)
        - alone  (tasks/003-alone/task.md)
      "
    `)
  })

  test('prints, and fails for, only what was asked for', async () => {
    const asked = await graph(FAULTY, '--detect', 'orphans,cycles')
    expect(Object.keys(asked)).toEqual(['slugs', 'edges', 'cycles', 'orphans'])
    expect(await harbour(task('003', 'alone'), '--detect=cycles,dangling')).toMatchObject({ status: 0 })
    expect(await harbour(task('003', 'alone'), '--detect=all')).toMatchObject({ status: 1 })
    for (const format of ['dot', 'mermaid'])
      expect(await harbour(FAULTY, '--format', format)).toMatchObject({ status: 0 })
  })

  test('gives one shortest loop for each group, and follows the two relations apart', async () => {
    const { cycles } = await graph({
      ...task('003', 'c', 'task_blocked_by: [d, a]'),
      ...task('004', 'd', 'task_blocked_by: [a]'),
      ...task('005', 'a', 'task_blocked_by: [c]'),
      ...task('006', 'self', 'task_blocked_by: ["006"]'),
      ...task('007', 'e', 'task_supersedes: [f]\ntask_superseded_by: [f]'),
      ...task('008', 'f'),
      ...task('009', 'new', 'task_supersedes: [old]'),
      ...task('010', 'old', 'task_superseded_by: [new]\ntask_blocked_by: [new]'),
    })
    expect(cycles).toEqual([['a', 'c'], ['e', 'f'], ['self']])
  })

  test('does not follow an id that two tasks share', async () => {
    const found = await graph({ ...task('003', 'a', 'task_blocked_by: ["003"]'), ...task('003', 'b') })
    expect(found).toMatchObject({ cycles: [], dangling: [], orphans: [] })
  })

  test('spares plans, templates and placeholders, but not files that no kind governs', async () => {
    const { dangling, edges } = await graph({
      ...task('003', 'plans', 'task_spawns_research: [later]'),
      [DONE]: edited(HARBOUR[DONE], 'task_spawns_prompts: []', 'task_spawns_prompts: [never]'),
      'templates/task.md': front('slug: template\ntask_uses_prompts: [example]'),
      'tools/note.md': front(
        'slug: note\ntask_uses_prompts: [REPLACE-ME, gone]\ntask_spawns_prompts: [soon]\nskill_references_skills: ["read-tides:embed"]',
      ),
    })
    expect(dangling).toEqual([
      ['note', 'task_uses_prompts', 'gone'],
      ['survey-tides', 'task_spawns_prompts', 'never'],
    ])
    expect(edges).toContainEqual(['plans', 'task_spawns_research', 'later'])
    expect(edges.flat()).not.toContain('example')
  })

  test('resolves against the whole repository whatever the scope', async () => {
    const files = {
      ...FAULTY,
      'prompts/named/prompt.md': front('slug: named'),
      ...task('005', 'e', 'task_uses_prompts: [named]'),
    }
    expect(await graph(files, '--scope=prompts')).toMatchObject({
      edges: [['tide-sources', 'prompt_relates_to_task', 'survey-tides']],
      cycles: [],
      dangling: [],
      orphans: [],
    })
    expect(await graph(files, '--scope', OPEN)).toMatchObject({
      slugs: ['publish-timetable'],
      cycles: [['publish-timetable', 'survey-tides']],
    })
  })

  test('skips an unreadable file with a note', async () => {
    const { status, stderr } = await harbour({ 'tools/blob.md': Buffer.from([0, 1, 2]) })
    expect([status, stderr]).toEqual([0, expect.stringContaining('skipped tools/blob.md')])
  })

  test.each([
    ['--detect=loops', 'cycles, dangling, orphans or all'],
    ['--format=png', 'mermaid'],
    ['--scope=nowhere', 'nowhere'],
    ['--focus=survey-tide', 'did you mean "survey-tides"?'],
  ])('refuses %s', async (flag, cause) => {
    expect(await harbour({}, flag)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    })
  })

  test.each(['002', 'publish-timetable', 'tasks/002-publish-timetable/', OPEN])(
    'focuses on %s',
    async (id) => {
      const { status, stdout } = await harbour(task('003', 'alone'), '--focus', id, '--detect=orphans')
      expect([status, stdout]).toEqual([
        0,
        '# fm-graph — 2 slugs, 1 edges\n\n## Edges (1)\n  - publish-timetable --[task_blocked_by]--> 001\n\n## Orphans (0)\n(none)\n',
      ])
    },
  )

  test('draws resolved targets, and marks only those that dangle', async () => {
    const files = task(
      '003',
      'a',
      'task_blocked_by: ["001"]\ntask_spawns_prompts: [soon]\ntask_uses_prompts: [gone]',
    )
    expect((await harbour(files, '--format=dot', '--focus=a')).stdout).toMatchInlineSnapshot(`
      "digraph fm_graph {
        rankdir=LR;
        "a";
        "survey-tides";
        "a" -> "survey-tides" [label="task_blocked_by"];
        "a" -> "soon" [label="task_spawns_prompts"];
        "gone" [style=dashed,color=red];
        "a" -> "gone" [label="task_uses_prompts"];
      }
      "
    `)
    expect((await harbour(files, '--format=mermaid', '--focus=a')).stdout).toMatchInlineSnapshot(`
      "flowchart LR
        n0["001-survey-tides<br>task · done"]:::kind0
        n1["003-a<br>task · open"]:::kind0
        n2["soon<br>prompt · planned"]:::planned
        n3["gone<br>prompt · missing"]:::missing
        n1 -->|"task_blocked_by"| n0
        n1 -.->|"task_spawns_prompts"| n2
        n1 -.->|"task_uses_prompts"| n3
        classDef kind0 fill:#dfeafd,stroke:#2f6fde,color:#000
        classDef kind1 fill:#ede3fb,stroke:#8650d6,color:#000
        classDef missing fill:none,stroke:#d92d20,stroke-dasharray:4
        classDef planned fill:none,stroke:#888,stroke-dasharray:4
        linkStyle 2 stroke:#d92d20
      "
    `)
  })

  test('draws one arrow for an edge and its inverse', async () => {
    const { stdout } = await harbour({}, '--format=mermaid')
    expect(stdout).toContain('task_uses_prompts')
    expect(stdout).not.toContain('prompt_relates_to_task')
  })

  test('starts no formula or icon in Mermaid', async () => {
    const { stdout } = await harbour(task('003', 'a', 'task_uses_prompts: [$$fa:fa-x]'), '--format=mermaid')
    expect(stdout).toContain('"#36;#8203;#36;fa#58;#8203;fa-x<br>')
  })

  test("keeps users' text from becoming syntax", async () => {
    const written = 'a"] --> <b>&amp; `c`\n%%{d}\\'
    const files = task('003', 'a', `task_uses_prompts: [${JSON.stringify(written)}]`)
    const lines = async (format: string) => (await harbour(files, '--focus=a', '--format', format)).lines
    expect((await graph(files)).dangling).toEqual([['a', 'task_uses_prompts', written]])
    expect(await lines('text')).toContain('  - a --[task_uses_prompts]--> a"] --> <b>&amp; `c`\\n%%{d}\\')
    expect(await lines('dot')).toContain(
      '  "a\\"] --> <b>&amp;amp; `c`\\\\n%%{d}\\\\" [style=dashed,color=red];',
    )
    expect((await lines('mermaid'))[2]).toMatch(/^ {2}n1\["(#\d+;|[\w -])+<br>prompt · missing"\]:::missing$/)
  })
})

describe('other kinds', () => {
  const config = {
    kinds: {
      rfc: {
        files: 'rfcs/*.md',
        id: 'number',
        edges: { replaces: { to: 'rfc', inverse: 'replaced_by', acyclic: true }, team: { to: 'team' } },
      },
      team: { files: 'teams/*.yaml', id: 'id' },
    },
  }
  const OWN = {
    'agency-lint.json': JSON.stringify(config),
    'rfcs/a.md': front('number: 1\nreplaces: [2]\nreplaced_by: [2]\nteam: 3', '# Fares\n'),
    'rfcs/b.md': front('number: 2\nteam: deck'),
    'rfcs/c.md': front('number: 3'),
    'teams/shore.yaml': 'id: 3\n',
  }

  test('names them by id, with the kind where two kinds have that id, and calls none an orphan', async () => {
    expect(await json(run(OWN, '--format=json'))).toEqual({
      slugs: ['1', '2', 'rfc:3', 'team:3'],
      edges: [
        ['1', 'replaced_by', '2'],
        ['1', 'replaces', '2'],
        ['1', 'team', '3'],
        ['2', 'team', 'deck'],
      ],
      cycles: [['1', '2']],
      dangling: [['2', 'team', 'deck']],
      orphans: [],
    })
    expect((await run(OWN, '--format=mermaid')).stdout).toContain('["1 Fares<br>rfc"]')
  })

  test('follows a decision log without frontmatter', async () => {
    const record = (title: string, status: string) =>
      `# ${title}\n\n## Status\n\n${status}\n\n## Context\n\nWhy.\n\n## Decision\n\nWhat.\n\n## Consequences\n\nSo.\n`
    const log = {
      'docs/adr/0001-paper.md': record('1. Paper', 'Superseded by [2](0002-cards.md)'),
      'docs/adr/0002-cards.md': record('2. Cards', 'Accepted\n\nSupersedes [1](0001-paper.md)'),
    }
    expect((await run(log, '--format=mermaid')).lines.slice(1, 4)).toEqual([
      '  n0["1#46; Paper<br>record · superseded"]:::kind0',
      '  n1["2#46; Cards<br>record · accepted"]:::kind0',
      '  n1 -->|"supersedes"| n0',
    ])
    expect(await run(log, '--focus=ADR-2')).toMatchObject({ status: 0, stderr: '' })
  })

  test('follows the rows and plans of a work pool, and draws each package once', async () => {
    const { stdout, stderr } = await run(fixture('work-pool'), '--format=mermaid')
    expect(stderr).toBe('')
    expect(stdout.match(/<br>package/g)).toHaveLength(2)
    expect(stdout).toContain('|"workId"|')
  })
})
