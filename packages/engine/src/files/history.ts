// What only git can tell of a snapshot. Each answer costs a process, so checks ask last, and only when it decides.

/** The commits that lead up to a snapshot. */
export interface History {
  /** The newest of them. */
  readonly commit: string
  /** Each file that a commit deleted or renamed away, with the last commit that had it. The newest come first. */
  deletions(): ReadonlyMap<string, string>
  /** `undefined` if the commit has no such file, or its content is not at hand. */
  textAt(commit: string, path: string): string | undefined
}

/** Git's rules for ignoring files, as they stand today. Some of them are in no snapshot. */
export interface IgnoreRules {
  /** Those of `paths` that git would ignore, whether or not they exist. A folder is given with a final slash. */
  among(paths: readonly string[]): string[]
}
