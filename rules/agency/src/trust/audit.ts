// All three dimensions at once, at the thresholds that their checks have.
import type { Repository } from '@agency-lint/engine/rules'
import behavioral from './behavioral.ts'
import type { Dimension } from './dimensions.ts'
import governance from './governance.ts'
import schema from './schema.ts'
import { finishedWorkspaces, scoreOf, showScore, type Score } from './scoring.ts'

const CHECKS = { schema, behavioral, governance }

export const DIMENSION_NAMES = Object.keys(CHECKS) as Dimension[]

export const byDimension = <Value>(valueOf: (dimension: Dimension) => Value): Record<Dimension, Value> =>
  Object.fromEntries(DIMENSION_NAMES.map((name) => [name, valueOf(name)])) as Record<Dimension, Value>

export const thresholdsOf = (repo: Repository): Record<Dimension, number> =>
  byDimension((name) => repo.optionsOf(CHECKS[name]).threshold)

export interface Audit {
  path: string
  scores: Record<Dimension, Score>
  /** Their number is the workspace's friction level. */
  failed: Dimension[]
}

export function auditsOf(repo: Repository): Audit[] {
  const thresholds = thresholdsOf(repo)
  return finishedWorkspaces(repo)
    .filter(({ path }) => !repo.policy.ignores(path))
    .map((workspace) => {
      const scores = byDimension((name) => scoreOf(workspace, name, thresholds[name]))
      return { path: workspace.path, scores, failed: DIMENSION_NAMES.filter((name) => !scores[name].passes) }
    })
}

export const describeScores = ({ scores }: Audit): string =>
  DIMENSION_NAMES.map((name) => `${name} ${showScore(scores[name].score)}`).join(', ')
