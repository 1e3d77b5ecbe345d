import type { Globs } from '../util/globs.ts'
import type { Repository } from './repository.ts'

/** A part of a document names exactly the files of `lists`. A config gives the first three keys. */
export interface Inventory {
  in: string
  /** Words of the heading. Without it, the whole document. */
  section?: string
  /** A glob that ends in `/` lists folders. */
  lists: Globs
  /** Narrows `lists`, where globs cannot say it. */
  where?: (path: string, repo: Repository) => boolean
  /** Where its entries stand: in links, in a drawn tree, or in the first column of the tables so headed. By default, anywhere. */
  entries?: 'links' | 'tree' | { column: string }
  /** The paths for which an entry is out of date once they are gone. By default, those that `lists` would match. */
  covers?: Globs
  /** A file counts as listed wherever the document has its name. */
  namedAnywhere?: boolean
  /** A document without the list is not at fault. */
  optional?: boolean
  /** What `--fix` writes beside the link that it adds for a file. Without it there is no fix. */
  describe?: (path: string, repo: Repository) => string | undefined
}

/** When a file that matches `when` changes, so must the file `update`. */
export interface Together {
  when: Globs
  update: string
}
