import { defineCheck, knownAt } from '@agency-lint/engine/rules'
import { review, suite } from './examples.ts'
import { filesOfRuns, gateOf, GATES, runsOf, type Gate } from './runs.ts'

const covering = (percent: number): ReturnType<typeof suite> =>
  suite({ quality_gates: { min_unit_coverage: percent } })

export default defineCheck({
  code: 'PIPE.GATE_WEAKENED',
  name: 'pipeline/gate-weakened',
  tier: 'advisory',
  docs: {
    summary: 'Once a run has a review, no change lowers a `min_` gate or raises a `max_` gate.',
    details: 'Moving the gate is the easy way past a rejection. A gate that is left out has its default.',
    example: {
      base: { ...covering(85), ...review(1, 'REJECT') },
      failing: covering(70),
      passing: covering(90),
    },
  },
  each: ({ repo }) =>
    filesOfRuns(repo, (run) => [run.suite]).filter(({ path }) => repo.changes.get(path) === 'edited'),
  *judge({ entry, run }, { repo: { base } }) {
    const before = base && runsOf(base).find(({ path }) => path === run.path)
    if (!before?.suite || before.reviews.length === 0) return
    for (const gate of Object.keys(GATES) as Gate[]) {
      const [from, to] = [gateOf(before.suite, gate), gateOf(entry, gate)]
      if (from === undefined || to === undefined || (gate.startsWith('min_') ? to >= from : to <= from))
        continue
      yield {
        message: `${gate} is eased from ${from} to ${to} after a review; restore it, and fix the code instead`,
        at: knownAt(entry, ['quality_gates', gate]) ?? entry.at('quality_gates'),
        subject: gate,
      }
    }
  },
})
