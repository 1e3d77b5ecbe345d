// The lists that the root README keeps, if it has them.
import {
  mismatchesOf,
  tierAt,
  type Check,
  type Inventory,
  type Mismatch,
  type Repository,
} from '@agency-lint/engine/rules'
import { README } from '../readme.ts'

export const SAME_COMMIT = 'readme/same-commit'

interface List {
  path: string
  inventory: Inventory
}

type Judging = Pick<Check<List>, 'each' | 'judge'>

export const isSpec = (path: string, repo: Repository): boolean =>
  repo.document(path)?.fields.text('type') === 'spec'

export const isOnForReadme = (name: string, { policy }: Repository): boolean =>
  policy.rules.some((rule) => rule.check.name === name && tierAt(rule, README).tier !== 'off')

/** Whether no parent has it. A parent whose README cannot be read may have had anything. */
export function isNew({ subject }: Mismatch, inventory: Inventory, { parents }: Repository): boolean {
  if (parents.length === 0 || parents.some((parent) => parent.document(README)?.problem)) return false
  return !parents.some((parent) => mismatchesOf(inventory, parent).some((old) => old.subject === subject))
}

/** Spread into a check that reports where the list and the files differ. */
export function judgingList(list: Omit<Inventory, 'in'>): Judging {
  const inventory = { ...list, in: README, optional: true }
  return {
    each: ({ repo }) => (repo.hasFile(README) ? [{ path: README, inventory }] : []),
    judge: (_, { repo }) => mismatchesOf(inventory, repo),
  }
}

/** The same, less what `readme/same-commit` reports as new. */
export const judgingOldDrift = (list: Omit<Inventory, 'in'>): Judging => ({
  ...judgingList(list),
  judge: ({ inventory }, { repo }) =>
    mismatchesOf(inventory, repo).filter(
      (one) => !isOnForReadme(SAME_COMMIT, repo) || !isNew(one, inventory, repo),
    ),
})
