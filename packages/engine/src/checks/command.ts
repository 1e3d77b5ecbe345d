// A command of a preset. It only computes: the CLI takes the lock, writes and prints.
import { UserError } from '../errors.ts'
import type { Repository } from '../model/repository.ts'
import type { Finding } from '../run/finding.ts'
import type { LintResult } from '../run/lint.ts'
import type { Move } from './conventions.ts'

/** A command before it is loaded. Several presets may add sub-commands to one name. */
export interface CommandListing {
  name: string
  /** For `--help`. Absent where another preset, or the CLI itself, has the name. */
  summary?: string
  /** The git hook that runs it while the preset is on, and the shell text of its arguments there. */
  hook?: { name: string; args: string }
  load(): Promise<readonly Command[]>
}

export interface Command<Flags = unknown> {
  sub?: { name: string; description: string }
  /** Each as `--help` shows it, such as `<path...>`, with its description. */
  arguments?: readonly (readonly [string, string])[]
  /** `project` stands for `--root` and `--no-cache`, and `report` for the flags that say how findings are printed. */
  options: readonly (CommandOption | 'project' | 'report')[]
  /** Presets to have on whatever the config says. */
  also?: readonly string[]
  /** It looks at no document. */
  policyOnly?: boolean
  /** Whether it may give a plan, and so needs the lock. */
  writes?(flags: Flags): boolean
  run(call: Call<Flags>): Outcome | Promise<Outcome>
}

export interface CommandOption {
  /** Such as `--limit <n>`. */
  flags: string
  /** Without one it is left out of `--help`. */
  description?: string
  default?: unknown
  required?: boolean
  choices?: readonly string[]
  /** The name of an option that it does not go with. */
  conflicts?: string
  /** Throws a `UserError` that says what the value must be. */
  parse?: (text: string) => unknown
}

/** A `parse` for an option. */
export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new UserError('It must be a whole number.')
  return Number(text)
}

/** Whether anything is at a path on disk. A snapshot has neither empty folders nor what git ignores. */
export type Exists = (path: string) => boolean

/** One use of a command, with what it may know beyond the repository. */
export interface Call<Flags> {
  repo: Repository
  args: readonly string[]
  flags: Flags
  /** The absolute path of the root, for messages. */
  root: string
  /** The commit that is checked out. */
  head: string | undefined
  /** The time in UTC, to the second. */
  now: string
  exists: Exists
  /** A path that the user gave, from the root. It starts with `..` if it lies outside. */
  pathOf: (given: string) => string
  /** The same for the paths that narrow a report, which must exist. */
  pathsToReport: (given: readonly string[]) => string[] | undefined
  /** Where a symbolic link leads, from the root. */
  targetOf: (path: string) => string | undefined
  /** A file that the user named, or with `-` standard input. */
  readGiven: (given: string) => Promise<Uint8Array>
  /** A file of the work tree that git may ignore, by its path from the root. */
  readFile: (path: string) => Uint8Array | undefined
  /** The last value of git's settings whose names match a regular expression. */
  gitSetting: (pattern: string) => Promise<string | undefined>
  /** The repository with each of `paths` under the id that `git add` would give it. */
  withStagedIds: (repo: Repository, paths: ReadonlySet<string>) => Promise<Repository>
}

/** All that a command is about to write. */
export interface Plan {
  /** Files and folders to move first. */
  moves?: readonly Move[]
  /** New contents, by the path that each file has after the moves. */
  files: ReadonlyMap<string, Uint8Array>
}

/** Carried out in this order. */
export interface Outcome {
  plan?: Plan
  /** What the plan was made from, if not the call's own repository. */
  plannedOn?: Repository
  output?: string
  /** A result is printed with its summary. Either sets the exit code. */
  findings?: Finding[] | LintResult
  notes?: readonly string[]
  exitCode?: number
}
