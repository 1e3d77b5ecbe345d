// How one dimension is scored and reported. The three checks differ in their items and threshold only.
import { dirname, type Check, type OptionSpec, type Repository } from '@agency-lint/engine/rules'
import { DIMENSIONS, type Dimension, type Workspace } from './dimensions.ts'

export const finishedWorkspaces = (repo: Repository): Workspace[] =>
  repo.graph
    .nodes('research')
    .flatMap(({ path, main: readme }) =>
      dirname(path) === 'research' && readme?.value('research_phase') === 'complete'
        ? { path, readme, repo }
        : [],
    )

export interface Score {
  /** From 0 to 1. */
  score: number
  passes: boolean
  failures: { tag: string; message: string }[]
}

export function scoreOf(workspace: Workspace, dimension: Dimension, threshold: number): Score {
  const items = Object.entries(DIMENSIONS[dimension])
  const failures = items.flatMap(([tag, item]) => {
    const message = item(workspace)
    return message === undefined ? [] : { tag, message }
  })
  const score = (items.length - failures.length) / items.length
  return { score, passes: score >= threshold, failures }
}

/** With two decimals, unless that would round a threshold. */
export const showScore = (score: number): string =>
  Number(score.toFixed(2)) === score ? score.toFixed(2) : String(score)

export const SCORING_DOCS =
  'The audit covers workspaces whose `readme.md` has `research_phase: complete`. The score is the share of items that pass. ' +
  'Each failed item is a finding under its tag, and a score below the threshold adds one with the tag `threshold`. ' +
  'While the score reaches the threshold, the findings stay warnings under any strictness.\n\n' +
  'Supply what is missing in the commit that completes the research. Later, `lifecycle/closed-research` allows only readmes, frontmatter and a friction log, ' +
  'so waive the rest, or archive the workspace, which ends its audit.'

export const scored = (
  dimension: Dimension,
  threshold: number,
): Omit<Check<Workspace, { threshold: OptionSpec<number> }>, 'code' | 'name' | 'docs'> => ({
  tier: 'advisory',
  strictVariable: 'FM_TRUST_AUDIT_STRICT',
  options: {
    threshold: {
      default: threshold,
      description: 'The lowest score that passes, from 0 to 1.',
      schema: { type: 'number', minimum: 0, maximum: 1 },
    },
  },
  each: ({ repo }) => finishedWorkspaces(repo),
  *judge(workspace, { options }) {
    const { score, passes, failures } = scoreOf(workspace, dimension, options.threshold)
    for (const { tag, message } of failures)
      yield { message: `${tag}:${message}`, subject: tag, neverBlocks: passes }
    if (passes) return
    yield {
      message: `threshold:the ${dimension} score is ${showScore(score)}, and ${showScore(options.threshold)} is needed; see the items that fail`,
      subject: 'threshold',
    }
  },
})
