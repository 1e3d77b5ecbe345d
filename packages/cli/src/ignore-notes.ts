import type { Rewrite } from '@agency-lint/edit'
import { ignoreChanges, type Place } from '@agency-lint/sources'

/** A line for each file that the moves take out of the reach of git's ignore rules, or into it. Ask before writing. */
export async function ignoreNotes(place: Place, moves: Rewrite['moves']): Promise<string[]> {
  const { exposed, hidden } = await ignoreChanges(place, moves)
  return [
    ...exposed.map(
      ({ from, to }) =>
        `after the move git no longer ignores ${to}${from === to ? '' : ` (was ${from})`}; add it to .gitignore, or it may be committed`,
    ),
    ...hidden.map(
      ({ from, to }) =>
        `after the move git ignores ${to}${from === to ? '' : ` (was ${from})`}; change .gitignore or use git add --force, or commits will lack it`,
    ),
  ]
}
