// What most commands start with: their common flags, the project, and the paths that they were given.
import { leavesRoot, suggest, UserError, wholeNumber as parseWholeNumber } from '@agency-lint/engine'
import {
  locate,
  openPolicy,
  openProject,
  PRESETS,
  type Project,
  type ProjectOptions,
} from '@agency-lint/host'
import { existsAsSpelt, pathInRoot, withLock } from '@agency-lint/sources'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { COMMANDS } from './commands/index.ts'
import type { Io } from './io.ts'

export interface ProjectFlags extends ProjectOptions {
  root?: string
}

export const withProjectFlags = (command: Command): Command =>
  command
    .option('--root <dir>', 'use that folder as the root of the project')
    .option('--no-cache', 'neither read nor write the cache')

/** Has commander name the option whose value `parse` refuses. */
export const parsing =
  <Value>(parse: (text: string) => Value) =>
  (text: string): Value => {
    try {
      return parse(text)
    } catch (error) {
      throw error instanceof UserError ? new InvalidArgumentError(error.message) : error
    }
  }

export const wholeNumber = parsing(parseWholeNumber)

/** The flags that presets add to a lint. */
export const PRESET_FLAGS = PRESETS.flatMap(({ flags = [] }) => flags)

export const OPT_INS = PRESET_FLAGS.flatMap(({ name, effect }) => (effect === 'opt-in' ? name : []))

export const isGiven = (command: Command, name: string): boolean =>
  command.getOptionValue(new Option(`--${name}`).attributeName()) === true

/** Opens the project for `action`, and keeps what that parsed. */
export async function withProject<Result>(
  io: Io,
  flags: ProjectFlags,
  action: (project: Project) => Result | Promise<Result>,
): Promise<Result> {
  return use(await openProject(await locate(io.cwd, io.variables, flags.root), io.variables, flags), action)
}

export const withPolicy: typeof withProject = async (io, flags, action) =>
  action(await openPolicy(await locate(io.cwd, io.variables, flags.root), io.variables, flags))

/** The same for an action that writes: no other command does from before the files are read until it ends. */
export async function withLockedProject<Result>(
  io: Io,
  flags: ProjectFlags,
  action: (project: Project) => Result | Promise<Result>,
): Promise<Result> {
  const place = await locate(io.cwd, io.variables, flags.root)
  return withLock(place, async () => use(await openProject(place, io.variables, flags), action))
}

async function use<Result>(
  project: Project,
  action: (project: Project) => Result | Promise<Result>,
): Promise<Result> {
  const result = await action(project)
  project.saveCache()
  return result
}

/** The PATH arguments of a lint, from the root; `undefined` for none. Each must exist, on disk or in the snapshot. */
export function pathsToReport(
  io: Io,
  { place, repo }: Project,
  given: readonly string[],
): string[] | undefined {
  if (given.length === 0) return undefined
  return given.map((argument) => {
    const path = pathInRoot(place, io.cwd, argument)
    if (leavesRoot(path))
      throw new UserError(
        `${argument} lies outside the root, ${place.root}; use --root to lint another folder`,
      )
    if (repo.has(path) || existsAsSpelt(place.root, path)) return path
    const candidates = [...repo.foldersIn('.'), ...repo.filesIn('.'), ...COMMANDS.map(({ name }) => name)]
    const hint = suggest(path, candidates) || '; `agency-lint` alone lints, and --help lists the commands'
    throw new UserError(`there is no file, folder or command ${argument}${hint}`)
  })
}
