import { basename, defineCheck, type Entry } from '@agency-lint/engine/rules'
import { report, review } from './examples.ts'
import { rejects } from './reviews.ts'
import { filesOfRuns } from './runs.ts'

export default defineCheck({
  code: 'PIPE.RETRY',
  name: 'pipeline/retry',
  tier: 'strict',
  docs: {
    summary: 'The third rejection stops a run for a person.',
    details: 'No review follows it, and the status report is `blocked`, with `human_action_required`.',
    example: {
      given: { ...review(1, 'REJECT'), ...review(2, 'REJECT'), ...review(3, 'REJECT') },
      failing: report('partial'),
      passing: report('blocked', {
        human_action_required: true,
        human_action_description: 'Decide on the refund rule.',
      }),
    },
  },
  each: ({ repo }) => filesOfRuns(repo, (run) => run.reviews),
  *judge({ entry, run }) {
    const third = run.reviews.filter(rejects)[2]
    if (third && entry.path > third.path)
      yield {
        message: `this review follows the third rejection, ${basename(third.path)}; remove it, and leave the run to a person`,
      }
    if (entry === third && !mayCallForPerson(run.report)) {
      yield {
        message:
          'this is the third rejection; write a status-report.json with pipeline_status "blocked" and human_action_required true',
        at: entry.at('verdict'),
      }
    }
  },
})

/** Both keys are required, so one without a value is unknown. */
const mayCallForPerson = (status: Entry | undefined): boolean =>
  status !== undefined &&
  (status.value('pipeline_status') ?? 'blocked') === 'blocked' &&
  status.value('human_action_required') !== 'false'
