import { listOf } from './wording.ts'

const MOST_NAMED = 3

/** For a list of any length: `a, b, c and 4 more`. */
export const someOf = (names: readonly string[]): string =>
  listOf(
    names.length > MOST_NAMED + 1
      ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} more`]
      : names,
  )
