import type { Repository, Territory } from '@agency-lint/engine/rules'

const PLACES = [
  'tasks/readme.md',
  'tasks/*/task.md',
  'prompts/*/prompt.md',
  'research/*/readme.md',
  'skills/*/SKILL.md',
  'decisions/*.md',
]

/** A misplaced document is a finding here, so none is passed over. */
export const territory = (repo: Repository): Territory => ({ places: PLACES, known: repo.glob(PLACES) })
