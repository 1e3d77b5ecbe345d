// Old debt stays old: each check's failing example is committed, and then something in it is renamed.
import { afterPlan, movedPath, planMove, planOf, planRename, planRenumber, scopeOf } from '@agency-lint/edit'
import { basename, extension, selfAndAncestors, lint, unique, UserError } from '@agency-lint/engine'
import { PRESETS } from '@agency-lint/host'
import { fixture, homeOf, repositoryOf } from '@agency-lint/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const SEED = 20260305
const presets = await Promise.all(PRESETS.map((listing) => listing.load()))
// What a command or a comparison with the base reports is never in the base, so it cannot be old.
const checks = [...new Set(presets.flatMap((preset) => preset.checks))].filter(
  ({ docs: { example } }) => !example.command && !example.base,
)

const [{ word, step }] = fc.sample(
  fc.record({ word: fc.stringMatching(/^[a-z]{5,8}$/), step: fc.integer({ min: 3, max: 7 }) }),
  { seed: SEED, numRuns: 1 },
)

const stemOf = (path) => basename(path).slice(0, basename(path).length - extension(path).length)
const slugOf = (path) => stemOf(path).replace(/^\d+-/, '')
const named = (path, name) => path.slice(0, -basename(path).length) + name

function destinationsOf(path) {
  const name = basename(path)
  return [
    named(path, name.replace(slugOf(path), word)),
    named(
      path,
      name.replace(/\d+/, (digits) => String(Number(digits) + step).padStart(digits.length, '0')),
    ),
    named(path, `${word}/${name}`),
  ].filter((to) => to !== path)
}

/** Each way to rename each file and folder, as a title and a function that plans it. */
function* renamesIn(repo) {
  const exists = (path) => repo.has(path)
  for (const from of unique(repo.paths.flatMap(selfAndAncestors))) {
    for (const to of destinationsOf(from)) {
      yield [`git mv ${from} ${to}`, () => ({ moves: [{ from, to }], files: new Map() })]
      yield [`mv ${from} ${to}`, () => planOf(planMove(repo, { from, to }, exists))]
    }
    yield [`renumber ${from}`, () => planOf(planRenumber(repo, from, exists))]
    const renaming = {
      from: slugOf(from),
      to: word,
      scope: scopeOf(repo, ['.']).documents,
      withFolders: true,
    }
    yield [`rename ${renaming.from}`, () => planOf(planRename(repo, renaming, exists))]
  }
  const shifted = repo.markdown.map(({ path, text }) => [path, Buffer.from(text.replace(/\n\n/, '\n\n\n\n'))])
  yield ['shift lines', () => ({ moves: [], files: new Map(shifted) })]
}

function unlessRefused(plan) {
  try {
    return plan()
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

/** Knows nothing of subjects: two messages tell of one fault if little but names and numbers sets them apart. */
function gistOf(message, moves) {
  const names = new Set(moves.flatMap(({ from, to }) => `${from} ${to}`.toLowerCase().match(/[a-z]+/g) ?? []))
  return (message.toLowerCase().match(/[a-z]+/g) ?? [])
    .filter((one) => !names.has(one) && one !== word)
    .sort()
}

/** The old findings that come back as new after one of `renames`. */
function relapsesIn(repo, renames, only) {
  const before = lint(repo, { only }).findings
  const relapses = []
  for (const [title, planning] of renames) {
    const plan = unlessRefused(planning)
    if (!plan) continue
    const keyOf = (path, { code, message }) => [path, code, ...gistOf(message, plan.moves)].join(' ')
    const after = afterPlan(repo, plan)
    const old = before.map((finding) => keyOf(movedPath(finding.path, plan.moves), finding))
    const [all, fresh] = [false, true].map((onlyNew) => lint(after, { only, onlyNew }).findings)
    for (const finding of fresh) {
      // The folder that a move makes is new, and so is a finding about it.
      if (finding.message.includes(`/${word}/ `) && title.includes(`/${word}/`)) continue
      const key = keyOf(finding.path, finding)
      const count = (findings) => findings.filter((other) => keyOf(other.path, other) === key).length
      // A rename may cause findings of its own, so only those beyond the old number may be new.
      if (count(fresh) > Math.max(0, count(all) - old.filter((other) => other === key).length))
        relapses.push(`${title}: ${finding.path} ${finding.message}`)
    }
  }
  return relapses
}

test.each(checks.map((check) => [check.name, check]))('%s', async (_, check) => {
  const { given, failing, variables } = check.docs.example
  const repo = await repositoryOf(
    {},
    { base: { ...given, ...failing }, variables, presets: await homeOf(check) },
  )
  expect(relapsesIn(repo, renamesIn(repo), (other) => other === check)).toEqual([])
})

test('a repository with debt of many kinds', async () => {
  const repo = await repositoryOf({}, { base: fixture('drifted') })
  const renames = fc.sample(fc.constantFrom(...renamesIn(repo)), { seed: SEED, numRuns: 40 })
  expect(relapsesIn(repo, renames)).toEqual([])
}, 30_000)
