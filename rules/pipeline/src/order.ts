import { defineCheck, listOf, type Entry } from '@agency-lint/engine/rules'
import { spec, stories, story } from './examples.ts'
import { lacksApproval } from './reviews.ts'
import { filesOfRuns, type Run } from './runs.ts'

export default defineCheck({
  code: 'PIPE.ORDER',
  name: 'pipeline/order',
  tier: 'strict',
  docs: {
    summary: 'No file of a run is there before those that it builds on.',
    details:
      'The suite and the spec need the stories, a review needs both, and the deployment config needs a last review that approves.',
    example: { failing: spec(), passing: { ...stories(story(1)), ...spec() } },
  },
  each: ({ repo }) => filesOfRuns(repo, (run) => [run.suite, run.spec, ...run.reviews, run.deployment]),
  *judge({ entry, run }) {
    const missing = Object.entries(needsOf(entry, run)).flatMap(([what, isThere]) => (isThere ? [] : what))
    if (missing.length === 0) return
    yield {
      message: `this file is early, since its run lacks ${listOf(missing)}; add that first, or remove this file`,
      subject: missing,
    }
  },
})

/** What must come before a file, and whether the run has it. */
function needsOf(entry: Entry, run: Run): Record<string, unknown> {
  if (entry === run.deployment) return { 'a last review that approves': !lacksApproval(run) }
  if (run.reviews.includes(entry)) return { 'test-suite.json': run.suite, 'technical-spec.json': run.spec }
  return { 'stories.json': run.stories }
}
