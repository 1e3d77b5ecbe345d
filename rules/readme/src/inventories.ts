// The join between inventories and checks: a check reports the mismatches that declarations hand to it by name.
import type { Context, Inventory, Problem, Repository } from '@agency-lint/engine/rules'
import { mismatchesOf, type Mismatch } from './mismatches.ts'

const GENERAL = 'readme/inventory'

interface Kept {
  path: string
  inventory: Inventory
}

const isOn = (name: string | undefined, { policy }: Repository): boolean =>
  policy.rules.some(({ check, tier }) => check.name === name && tier !== 'off')

/** Whether no parent has it. A parent whose document cannot be read may have had anything. */
function newnessIn(inventory: Inventory, { parents }: Repository): (mismatch: Mismatch) => boolean {
  if (parents.length === 0 || parents.some((parent) => parent.document(inventory.in)?.problem))
    return () => false
  const old = new Set(
    parents.flatMap((parent) => mismatchesOf(inventory, parent)).map(({ subject }) => subject),
  )
  return ({ subject }) => !old.has(subject)
}

/** Spread into a check that inventories name in `by` or `newBy`. A list whose own check is off is not checked at all. */
export const inventoried = {
  each: ({ repo, check }: Pick<Context, 'repo' | 'check'>): Kept[] =>
    repo.declarations.inventories
      .filter(({ by = GENERAL, newBy }) => by === check.name || (newBy === check.name && isOn(by, repo)))
      .filter((inventory) => !inventory.optional || repo.hasFile(inventory.in))
      .map((inventory) => ({ path: inventory.in, inventory })),

  judge({ inventory }: Kept, { repo, check }: Pick<Context, 'repo' | 'check'>): Problem[] {
    const mismatches = mismatchesOf(inventory, repo)
    if (mismatches.length === 0 || !isOn(inventory.newBy, repo)) return mismatches
    const isNew = newnessIn(inventory, repo)
    return check.name === inventory.newBy
      ? mismatches
          .filter(isNew)
          .map((mismatch) => ({ ...mismatch, message: `${mismatch.message} in this change` }))
      : mismatches.filter((mismatch) => !isNew(mismatch))
  },
}
