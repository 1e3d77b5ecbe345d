import { defineCheck, quote, type Entry, type Problem } from '@agency-lint/engine/rules'
import { report } from './examples.ts'
import { lacksApproval } from './reviews.ts'
import { filesOfRuns, itemsOf, textAt, type Run } from './runs.ts'

export default defineCheck({
  code: 'PIPE.STATUS',
  name: 'pipeline/status',
  tier: 'strict',
  docs: {
    summary: 'A status report claims no more than its run shows, and says when a person must act.',
    details:
      '`success` needs every agent completed, a last review that approves, and a deployment config. ' +
      '`human_action_required` is true if the run is `blocked` or a blocker has `requires_human`, and then it has a description.',
    example: { failing: report('success'), passing: report('partial') },
  },
  each: ({ repo }) => filesOfRuns(repo, (run) => [run.report]),
  *judge({ entry, run }) {
    if (entry.value('pipeline_status') === 'success') yield* unearnedSuccess(entry, run)
    if (entry.value('human_action_required') === 'false') yield* callsForPerson(entry)
    const key = 'human_action_description'
    if (entry.value('human_action_required') === 'true' && entry.knows(key) && entry.value(key) === undefined)
      yield {
        message: `human_action_required is true, but there is no ${key}; say what to do`,
        at: entry.at('human_action_required'),
      }
  },
})

function unearnedSuccess(status: Entry, run: Run): Problem[] {
  const unfinished = namesWhere(status, 'agent_statuses', 'agent_name', ['completed', 'false'])
  const gaps = [
    ...unfinished.map((agent) => `the agent ${agent} has not completed`),
    ...(lacksApproval(run) ? ['the run has no last review that approves'] : []),
    ...(run.deployment ? [] : ['the run has no deployment-config.json']),
  ]
  return gaps.map((gap) => ({
    message: `pipeline_status is success, but ${gap}; finish the run, or change the status`,
    at: status.at('pipeline_status'),
  }))
}

function callsForPerson(status: Entry): Problem[] {
  const blockers = namesWhere(status, 'blockers', 'blocker_id', ['requires_human', 'true'])
  const calls = [
    ...(status.value('pipeline_status') === 'blocked' ? ['the run is blocked'] : []),
    ...blockers.map((blocker) => `the blocker ${blocker} requires a person`),
  ]
  return calls.map((call) => ({
    message: `human_action_required is false, but ${call}; make it true`,
    at: status.at('human_action_required'),
  }))
}

/** The quoted names of those items of a list that have a key with a certain value. */
const namesWhere = (status: Entry, list: string, nameKey: string, [key, value]: [string, string]): string[] =>
  (itemsOf(status, list) ?? [])
    .filter((item) => textAt(status, [...item, key]) === value)
    .map((item) => quote(textAt(status, [...item, nameKey]) ?? ''))
