import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const NEW = ['new', 'adr', '--slug', 'night-boats', '--summary', 'Night boats']
const log = (stems, text = () => '# A\n') =>
  Object.fromEntries(stems.map((stem, index) => [`adr/${stem}.md`, text(index + 1)]))

test.each([
  [['ADR-1', 'ADR-2', '3-odd-one'], 'ADR-4'],
  [['1 - a', '2 - b'], '3 - night-boats'],
  [['0001DayBoats'], '0002NightBoats'],
  [['001_day_boats'], '002_night_boats'],
  [['001-a/README', '002-b/README'], '003-night-boats/README'],
  [['CS-001-a', 'CS-002-b'], 'CS-003-night-boats'],
  [['001/001-a'], '002/002-night-boats'],
  [['1-a', 'sales/2-b', 'archive/3-c'], '4-night-boats'],
  [['1-a', 'sales/1-b', 'sales/7-c', 'archive/3-d'], '4-night-boats'],
])('after %j comes %s', async (stems, next) => {
  expect((await new Scratch(log(stems)).run(NEW)).stderr).toContain(`created adr/${next}.md`)
})

test.each([
  (n, title, status) => `## ADR ${n}: ${title}\n\n## Status: ${status}\n`,
  (n, title, status) => `# ${title}\n\n## Contexto\n\n## Decisión\n\n## Estado\n\n${status}\n`,
  (n, title, status) => `# ${title}\n\n_Status: ${status.toLowerCase()}_\n`,
  (n, title, status) => `# ${title}\n\n**Owner:** · **Status:** ${status}\n`,
  (n, title, status) => `---\ntype: adr\ntags: []\nstatus: ${status.toUpperCase()}\n`,
  (n, title, status) => `# ${title}\n\n- **Статус:** ${status}\n`,
  (n, title, status) => `---\nadr: "00${n}"\nStatus: ${status}\n`,
  (n, title, status) => `# ${title}\n\n- ID: ADR-00${n}\n- Status: ${status}\n`,
  (n, title, status) =>
    `# ${title}\n\n| Field | Value |\n| --- | --- |\n| ID | ${n} |\n| **Status** | ${status} |\n`,
  (n, title, status) => `# ${title}\n\n| No | Status | By |\n| --- | --- | --- |\n| ${n} | ${status} |  |\n`,
])('a new record opens as most do: %#', async (head) => {
  const whole = (text) => (text.startsWith('---') ? `${text}---\n` : text)
  const repo = new Scratch(
    log(['001-a', '002-b', '003-c'], (n) =>
      n < 3 ? whole(head(n, 'A', 'Accepted')) : '# C\n\n## Status\n\ndone\n',
    ),
  )
  await repo.run(NEW)
  const expected = head(4, 'Night boats', 'Proposed')
  expect(repo.read('adr/004-night-boats.md').slice(0, expected.length)).toBe(expected)
})

test("a title with another record's number still shows the form", async () => {
  const repo = new Scratch(log(['1-a', '2-b'], () => '# 1. A\n'))
  await repo.run(NEW)
  expect(repo.read('adr/3-night-boats.md')).toMatch(/^# 3\. Night boats\n/)
})

test.each([
  [(stem) => `# ${stem} — Fares\n`, '# 3-night-boats — Night boats\n'],
  [() => '# Architecture Decision Record: Fares\n', '# Architecture Decision Record: Night boats\n'],
  [(stem) => `# Pier ${stem}: fares\n`, '# Night boats\n'],
])('a title takes the lead that the others have: %#', async (text, title) => {
  const stems = ['1-a', '2-b']
  const repo = new Scratch(log(stems, (n) => text(stems[n - 1])))
  await repo.run(NEW)
  expect(repo.read('adr/3-night-boats.md').slice(0, title.length)).toBe(title)
})

test('a colon in the first section of a record without a title heading makes no label', async () => {
  const text = '---\ntitle: A\nstatus: accepted\n---\n\n## Context\n\nWe have\none worry: fog.\n'
  const repo = new Scratch(log(['1-a'], () => text))
  await repo.run(NEW)
  expect(repo.read('adr/2-night-boats.md')).toMatch(
    /^---\ntitle: Night boats\nstatus: proposed\n---\n\n## Context\n/,
  )
})

test('renumber moves a folder, and changes the number wherever the record and its index state it', async () => {
  const text = (n) => `---\nadr: ${n}\n---\n\n## ${n}. B\n\n| ID | ADR-${n} |\n|-|-|\n\n![](map.png)\n`
  const index = (n) => `- 1: [A](adr/1-a/1-a.md)\n- ${n}: [B](adr/${n}-b/${n}-b.md)\n`
  const repo = new Scratch({
    'README.md': index(1),
    'adr/1-a/1-a.md': '# A\n',
    'adr/1-b/1-b.md': text(1),
    'adr/1-b/map.png': '',
  })
  expect(await repo.run(['renumber', 'adr/1-b'])).toMatchObject({ status: 0 })
  expect([repo.read('adr/2-b/2-b.md'), repo.has('adr/2-b/map.png')]).toEqual([text(2), true])
  expect(repo.read('README.md')).toContain('[B](adr/2-b/2-b.md)')
})

test('a log in AsciiDoc is named, and gets no rival', async () => {
  const repo = new Scratch({ 'doc/decisions/1-a.adoc': '= A\n' })
  expect((await repo.run()).stderr).toContain('doc/decisions is not checked')
  expect(await repo.run(NEW)).toMatchObject({ status: 2, stderr: expect.stringContaining('AsciiDoc') })
  expect((await repo.run([...NEW, '--log=doc/decisions'])).stderr).toContain('2-night-boats.md')
})

test('a new row of the index fills only the columns whose value is known', async () => {
  const header = '| Record | Decision | Decision makers | Validated by | Candidates | Status date | Updated |'
  const row = (stem) => `| [${stem}](${stem}.md) | A | ops | ops | two | 2025-01-01 | May |\n`
  const repo = new Scratch({
    ...log(['1-a', '2-b']),
    'adr/README.md': `${header}\n${'|-'.repeat(7)}|\n${row('1-a')}${row('2-b')}`,
  })
  await repo.run(NEW)
  expect(repo.read('adr/README.md')).toMatch(
    /\| Night boats \| {2}\| {2}\| {2}\| (\d{4}-\d\d-\d\d) \| \1 \|\n$/,
  )
})

test('a record with TOML frontmatter is not given a second frontmatter', async () => {
  const text = '+++\ntitle = "A"\nstatus = "accepted"\n+++\n\n## Decision\n\nSail.\n'
  const repo = new Scratch(log(['1-a'], () => text))
  expect(await repo.run([...NEW, '--supersedes=1'])).toMatchObject({ status: 4 })
  expect([repo.read('adr/1-a.md'), repo.has('adr/2-night-boats.md')]).toEqual([text, false])
})
