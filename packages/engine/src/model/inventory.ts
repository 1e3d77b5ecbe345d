import type { Globs } from '../util/globs.ts'

/** A section of a document names exactly the files that match `lists`. */
export interface Inventory {
  in: string
  section: string
  lists: Globs
}

/** When a file that matches `when` changes, so must the file `update`. */
export interface Together {
  when: Globs
  update: string
}
