import { fixture, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const NEW = ['new', 'adr', '--slug', 'queue', '--summary', 'Use a queue']

/** Runs the command, after which a lint must have nothing to say. */
async function started(files, ...flags) {
  const repo = new Scratch(files)
  expect(await repo.run([...NEW, ...flags])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^created /),
  })
  expect((await repo.run()).lines).toEqual([])
  return repo
}

test('in the agency layout it is Proposed, listed, and named by the record that it is to replace', async () => {
  const summary = 'Use "a" [queue](x): `now`, adr_status: Accepted #'
  const repo = await started(fixture('harbour'), '--supersedes', 'ADR-0001', '--summary', summary)
  expect(repo.read('decisions/0003-queue.md')).toContain(`summary: ${JSON.stringify(summary)}\n`)
  expect(repo.read('decisions/0003-queue.md')).toContain(
    'adr_id: ADR-0003\nadr_status: Proposed\nadr_supersedes:\n  - ADR-0001\n',
  )
  expect(repo.read('decisions/0001-store-times-in-utc.md')).toContain(
    'Accepted\nadr_superseded_by:\n  - ADR-0003\n',
  )
  expect(repo.read('decisions/readme.md')).toMatch(/\n- \[`0003-queue.md`\].* `adr_status: Proposed`\.\n$/)
})

test('starts docs/adr where there is no log', async () => {
  const repo = await started({ 'README.md': '# Ferry\n' })
  expect(repo.read('docs/adr/0001-queue.md')).toMatch(
    /^# 1\. Use a queue\n\nDate: 2026-03-05\n\n## Status\n\nProposed\n\n## Context\n/,
  )
})

test.each([
  ['docs/decisions/queues.md', '# Queues\n'],
  ['docs/DECISIONS.md', '# Decisions\n'],
  ['why/CS-001-a.md', '# A\n\nStatus: accepted\n\n## Decision\n'],
])('starts no log beside %s unless it is told to', async (path, text) => {
  const refusal = { status: 2, stderr: expect.stringContaining(`${path} seems to hold decisions`) }
  expect(await new Scratch({ [path]: text }).run(NEW)).toMatchObject(refusal)
  await started({ [path]: text }, '--log=docs/adr')
})

test('follows an adr-tools log and its list, with the line ends of each file', async () => {
  const repo = await started(
    {
      'doc/adr/0009-files.md': '# 9. Files\r\n\r\n## Status\r\n\r\nAccepted\r\n',
      'doc/adr/README.md': '* [9. Files](0009-files.md)\n',
    },
    '--supersedes=9',
  )
  expect(repo.read('doc/adr/0009-files.md')).toBe(
    '# 9. Files\r\n\r\n## Status\r\n\r\nSuperseded by [10. Use a queue](0010-queue.md)\r\n',
  )
  expect(repo.read('doc/adr/0010-queue.md')).toContain(
    '## Status\n\nAccepted\n\nSupersedes [9. Files](0009-files.md)\n',
  )
  expect(repo.read('doc/adr/README.md')).toBe(
    '* [9. Files](0009-files.md)\n* [10. Use a queue](0010-queue.md)\n',
  )
})

test('follows MADR, and gives a status to an old record that had none', async () => {
  const record = '# Files\n\n## Decision Outcome\n\nFiles.\n'
  const repo = await started(
    {
      'decisions/0001-a.md': record,
      'decisions/0002-b.md': `---\nparent: Log\nnav_order: 2\nstatus: accepted\n---\n${record}`,
    },
    '--supersedes=0001-a.md',
  )
  expect(repo.read('decisions/0001-a.md')).toBe(`---\nstatus: superseded by ADR-0003\n---\n\n${record}`)
  expect(repo.read('decisions/0003-queue.md')).toMatch(
    /^---\nparent: Log\nnav_order: 3\nstatus: accepted\n---\n\n# Use a queue\n[^]*## Decision Outcome/,
  )
})

test('follows log4brains, also before its first record', async () => {
  const repo = await started({ '.log4brains.yml': 'project:\n  adrFolder: why\n', 'why/index.md': '# Log\n' })
  expect(repo.read('why/20260305-queue.md')).toMatch(
    /^# Use a queue\n\n- Status: proposed\n- Date: 2026-03-05\n\n## Context and/,
  )
  await repo.run([...NEW, '--slug=bus', '--summary=Use a bus', '--supersedes=20260305-queue'])
  expect(repo.read('why/20260305-queue.md')).toContain(
    '- Status: superseded by [Use a bus](20260305-bus.md)\n',
  )
  expect(repo.read('why/20260305-bus.md')).toMatch(
    /## Links\n\n- Supersedes \[Use a queue\]\(20260305-queue.md\)\n$/,
  )
})

test("follows a team's own prefix, labels and table, and keeps what a status said", async () => {
  const table = '| ADR | Title | Status | Date | By |\n|-|-|-|-|-|\n'
  const repo = await started(
    {
      'adr/ADR-001-a.md': '# ADR-001: Files\n\n**Status:** Accepted (in part)\n',
      'adr/index.md': `${table}| [ADR-001](./ADR-001-a.md) | Files | Accepted | 2025-01-01 | us |\n`,
    },
    '--supersedes=adr-1',
  )
  expect(repo.read('adr/ADR-001-a.md')).toContain(
    '**Status:** Superseded by [ADR-002: Use a queue](ADR-002-queue.md). Earlier: Accepted (in part)',
  )
  expect(repo.read('adr/ADR-002-queue.md')).toMatch(
    /^# ADR-002: Use a queue\n\n\*\*Status:\*\* Accepted\n\n## Context\n/,
  )
  expect(repo.read('adr/index.md')).toBe(
    `${table}| [ADR-001](./ADR-001-a.md) | Files | Superseded | 2025-01-01 | us |\n| [ADR-002](./ADR-002-queue.md) | Use a queue | Accepted | 2026-03-05 |  |\n`,
  )
})

test.each([
  ['2025-01-31-a.md', '2026-03-05-queue.md'],
  ['ADR-2026-003-a.md', 'ADR-2026-004-queue.md'],
  ['DDR_7_a.markdown', 'DDR_8_queue.markdown'],
])('after %s comes %s', async (last, next) => {
  expect((await started({ [`adr/${last}`]: '# A\n' })).has(`adr/${next}`)).toBe(true)
})

test('refuses what it cannot do, and writes nothing', async () => {
  const repo = new Scratch({
    'a/adr/1-files.md': '# A\n\nStatus: Superseded by ADR-2\n',
    'a/adr/2-bus.md': '# B\n\nStatus: [Accepted](https://example.com)\n',
    'b/adr/1-files.md': '# A\n',
  })
  for (const [flags, status, cause] of [
    [[], 2, '--log a/adr or b/adr'],
    [['--log=..'], 2, 'outside the root'],
    [['--log=notes'], 2, 'would not count'],
    [['--log=a/adr', '--slug=A b'], 2, '--slug'],
    [['--log=a/adr', '--summary= '], 2, '--summary'],
    [['--log=a/adr', '--supersedes=9'], 3, 'no record "9"'],
    [['--log=a/adr', '--supersedes=1'], 4, 'superseded already'],
    [['--log=a/adr', '--supersedes=2'], 4, 'by hand'],
    [['--log=a/adr', '--slug=bus'], 4, 'has the slug bus'],
  ])
    expect(await repo.run([...NEW, ...flags])).toMatchObject({
      status,
      stderr: expect.stringContaining(cause),
    })
  expect(repo.git('status', '--porcelain')).toBe('')
})
