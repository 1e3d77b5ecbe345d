// Everything exported here is a promise for good.
import type {
  Check,
  Files,
  FolderOptions,
  LintOptions,
  LintResult,
  MemoryOptions,
  Options,
  Pack,
  TestOptions,
  TestResult,
} from './types.ts'

export type * from './types.ts'

// A plugin imports this module for the two functions below, and must not pay for the engine that it never calls.
const runs = (): Promise<typeof import('./runs.ts')> => import('./runs.ts')

/** Gives a check its types. */
export function defineCheck<Subject extends { path: string }, Given extends Options>(
  check: Check<Subject, Given>,
): Check<Subject, Given> {
  return check
}

/** Gives a pack its types. */
export function definePack(pack: Pack): Pack {
  return pack
}

/** Lints the folder `root` as the command does. Rejects where the command exits 2. */
export async function lintFolder(root: string, options: FolderOptions = {}): Promise<LintResult> {
  return (await runs()).lintFolder(root, options)
}

/** Lints files in memory, a config among them if there is one. `packs` stand in for its `plugins`. */
export async function lintFiles(
  files: Files,
  options: LintOptions & MemoryOptions & { packs?: readonly Pack[] } = {},
): Promise<LintResult> {
  return (await runs()).lintFiles(files, options)
}

/** Runs one check on files in memory, and then its fixes. Rejects if those never settle. */
export async function testCheck(check: Check, files: Files, options: TestOptions = {}): Promise<TestResult> {
  return (await runs()).testCheck(check, files, options)
}
