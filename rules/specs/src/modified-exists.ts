import { defineCheck, groupBy, memoize, nearest, quote, type Repository } from '@agency-lint/engine/rules'
import { DELTA, MAIN, section } from './examples.ts'
import { specFiles, type OpenSpec } from './find.ts'
import { structure } from './requirements.ts'

const byCapability = memoize((repo: Repository) => groupBy(specFiles(repo).openSpecs, ({ main }) => main))

/** The names that `delta` may modify, thanks to `other`. Changes are often stacked on one that is not archived yet. */
function namesFrom(other: OpenSpec, delta: OpenSpec): string[] {
  const { requirements, newNames } = other.document.read(structure)
  if (other.change === undefined) return requirements.map(({ name }) => name)
  const added = requirements.filter(({ section }) => other !== delta && section?.operation === 'added')
  return [...added.map(({ name }) => name), ...newNames]
}

export default defineCheck({
  code: 'SPEC.DELTA',
  name: 'specs/modified-exists',
  tier: 'advisory',
  docs: {
    summary: 'A requirement that an OpenSpec change modifies exists.',
    details:
      'Otherwise OpenSpec refuses to archive the change. It may stand in the capability’s main spec, be added by another change, ' +
      'or be the new name of a renamed one. Names are compared exactly. Archived changes are not read.',
    example: {
      given: { [MAIN]: section('Requirements', 'Child fares') },
      failing: { [DELTA]: section('MODIFIED Requirements', 'Dog fares') },
      passing: { [DELTA]: section('ADDED Requirements', 'Dog fares') },
    },
  },
  each: ({ repo }) => specFiles(repo).openSpecs.filter(({ change }) => change !== undefined),
  *judge(delta, { repo }) {
    const family = byCapability(repo).get(delta.main) ?? []
    if (repo.isOpaque(delta.main) || family.some(({ document }) => document.problem)) return
    const known = family.flatMap((other) => namesFrom(other, delta))
    for (const { name, section, at } of delta.document.read(structure).requirements) {
      if (section?.operation !== 'modified' || known.includes(name)) continue
      const likely = nearest(name, known)
      const advice = likely
        ? `did you mean ${quote(likely)}?`
        : 'correct the name, or list it under ADDED Requirements'
      const lack = repo.hasFile(delta.main)
        ? `${delta.main} has no such requirement`
        : `there is no ${delta.main}`
      yield { message: `the change modifies ${quote(name)}, but ${lack}; ${advice}`, at, subject: name }
    }
  },
})
