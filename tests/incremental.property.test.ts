// A run that takes over earlier judgements gives what a fresh one does, whatever has happened in between.
import { lint, Reader } from '@agency-lint/engine'
import { PRESETS } from '@agency-lint/host'
import { fixture, jsonCache, repositoryOf, TODAY } from '@agency-lint/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const SEED = Number(process.env.SEED ?? 7)
const STEPS = Number(process.env.STEPS ?? 40)

const decision = (number, status) =>
  `# ${number}. Tides\n\nDate: 2026-01-0${number}\n\n## Status\n\n${status}\n\n## Context\n\nSee [more](../../README.md#more).\n`

/** What no fixture has: a decision log, a skill of its own, a site, and a team's own kind. */
const MIXED = {
  'agency-lint.yaml': `extends: [auto]
kinds:
  rfc:
    files: rfcs/*.md
    id: number
    sections: [Summary]
    edges: { requires: { to: rfc, acyclic: true }, replaces: { to: rfc, inverse: replaced_by } }
    lifecycle: { key: status, transitions: { draft: [final] }, frozen: { in: [final], except: [replaced_by] } }
`,
  'README.md': '# Quay\n\n## More\n\n[Fares](site/fares.md#day)\n[Log](docs/adr/0001-tides.md)\n',
  'docs/adr/0001-tides.md': decision(1, 'Superseded by [2](0002-tides.md)'),
  'docs/adr/0002-tides.md': decision(2, 'Accepted\n\nSupersedes [1](0001-tides.md)'),
  '.claude/skills/moor/SKILL.md':
    '---\nname: moor\ndescription: Moors.\n---\nRead [this](references/a.md).\n',
  '.claude/skills/moor/references/a.md': '# Knots\n',
  'mkdocs.yml': 'site_name: Quay\ndocs_dir: site\n',
  'site/index.md': '# Home\n\n[Fares](fares.md#day)\n[Up](/fares/)\n',
  'site/fares.md': '# Fares\n\n## Day\n\n[Home](index.md)\n',
  'rfcs/1.md': '---\nnumber: 1\nstatus: final\nreplaced_by: 2\n---\n## Summary\n',
  'rfcs/2.md': '---\nnumber: 2\nstatus: draft\nreplaces: 1\nrequires: [1]\n---\n## Summary\n',
}

const FIXTURES = [
  'drifted',
  'agents',
  'specs',
  'backlog',
  'contracts',
  'team-board',
  'work-pool',
  'audit',
  'pipeline',
]
const REPOSITORIES = { mixed: MIXED, ...Object.fromEntries(FIXTURES.map((name) => [name, fixture(name)])) }

const LINES = [
  '',
  '[a](gone.md)',
  '[b](#gone)',
  '<!-- agency-lint-disable-next-line LINK.FILE -->',
  '```',
  '---',
  '\0',
]
const CONFIGS = [{}, { strict: true }, { config: { extends: ['auto'], rules: { linkage: 'ratchet' } } }]

const pick = (items, number) => items[number % items.length]
const without = (files, path) => Object.fromEntries(Object.entries(files).filter(([other]) => other !== path))

function withLines({ files }, path, change) {
  return { files: { ...files, [path]: change(files[path].split('\n')).join('\n') } }
}

/** Each gives the part of the state that it changes. A line from a like file makes the most telling faults. */
const EDITS = {
  append: (state, path, a) => withLines(state, path, (lines) => [...lines, `Words ${a}.`]),
  insert: (state, path, a, b) =>
    withLines(state, path, (all) => all.toSpliced(a % all.length, 0, pick(LINES, b))),
  cut: (state, path, a) => withLines(state, path, (lines) => lines.toSpliced(a % lines.length, 1)),
  borrow(state, path, a, b) {
    const other = pick(Object.values(state.files), b).split('\n')
    return withLines(state, path, (lines) => {
      const index = a % lines.length
      const rivals = Object.values(state.files)
        .flatMap((text) => text.split('\n'))
        .filter((line) => line !== lines[index] && line.slice(0, 6) === lines[index].slice(0, 6))
      return lines.with(index, pick(rivals, b) ?? pick(other, a))
    })
  },
  restore: ({ files, start }, path) => ({ files: { ...files, [path]: start[path] ?? files[path] } }),
  commit: ({ files }) => ({ base: files, merging: undefined }),
}
const UPHEAVALS = {
  delete: ({ files }, path) => ({ files: without(files, path) }),
  rename: ({ files }, path) => ({
    files: { ...without(files, path), [path.replace(/(?=\.\w+$)/, '2')]: files[path] },
  }),
  reset: ({ start }) => ({ files: start }),
  checkOut: ({ base }) => ({ files: base ?? {} }),
  merge: ({ start }) => ({ merging: start }),
  orphan: () => ({ base: undefined, merging: undefined }),
  configure: (_, __, a) => ({ scene: pick(CONFIGS, a) }),
  wait: (_, __, a) => ({ today: pick([TODAY, '2031-01-01'], a) }),
  act: (_, __, a) => ({ agent: pick([undefined, 'deck'], a) }),
}

const step = fc.record({
  // Edits are what the cache is for, and most upheavals empty it.
  change: fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...Object.values(EDITS), EDITS.borrow, EDITS.borrow) },
    { weight: 1, arbitrary: fc.constantFrom(...Object.values(UPHEAVALS)) },
  ),
  numbers: fc.tuple(fc.nat(), fc.nat(), fc.nat()),
  onlyNew: fc.boolean(),
})

async function resultOf({ files, base, merging, scene, today, agent, start }, onlyNew, reader) {
  const only = (revision) =>
    revision && {
      ...Object.fromEntries(Object.keys({ ...start, ...base }).map((path) => [path, null])),
      ...revision,
    }
  const hasConfig = Object.keys(files).some((path) => path.startsWith('agency-lint.'))
  const config = hasConfig ? undefined : scene?.config
  try {
    const repo = await repositoryOf(
      only(files),
      { ...scene, config, base, merging: only(merging), today, agent },
      reader,
    )
    const { findings, ...counts } = lint(repo, { onlyNew })
    const fixes = findings.flatMap((finding) => finding.fixes.map((fix) => fix.splices()))
    return JSON.stringify({ findings, fixes, ...counts }, null, 1)
  } catch (error) {
    return error.message
  }
}

test.each(Object.keys(REPOSITORIES))('cached equals uncached in %s', async (name) => {
  const start = REPOSITORIES[name]
  const [cache, runs] = [jsonCache(), jsonCache()]
  let state = { start, files: start, base: start }
  const results = new Set()
  for (const { change, numbers, onlyNew } of fc.sample(fc.noBias(step), { seed: SEED, numRuns: STEPS })) {
    const [file, a, b] = numbers
    const path = pick(Object.keys(state.files), file)
    const next = { ...state, ...(path === undefined ? { files: start } : change(state, path, a, b)) }
    const fresh = await resultOf(next, onlyNew, new Reader())
    expect(await resultOf(next, onlyNew, new Reader('satteri', cache, runs)), `${change.name} ${path}`).toBe(
      fresh,
    )
    // A broken config would make all later steps say the same.
    if (fresh.startsWith('{')) state = next
    results.add(fresh)
  }
  expect(results.size).toBeGreaterThan(5)
})

test('those repositories have every preset between them', async () => {
  const repos = await Promise.all(Object.values(REPOSITORIES).map((files) => repositoryOf(files)))
  const loaded = new Set(repos.flatMap(({ policy }) => policy.loaded.map(({ name }) => name)))
  expect(PRESETS.map(({ name }) => name).filter((name) => !loaded.has(name))).toEqual([])
})
