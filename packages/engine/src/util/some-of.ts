import { listOf } from './wording.ts'

/** For a list of any length: `a, b, c and 4 more`. */
export const someOf = (names: readonly string[], most = 3): string =>
  listOf(names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names)
