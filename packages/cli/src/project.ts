// What most commands start with: their common flags, and the project.
import {
  locate,
  openPolicy,
  openProject,
  PRESETS,
  type Project,
  type ProjectOptions,
} from '@agency-lint/host'
import { withLock } from '@agency-lint/sources'
import { Option, type Command } from 'commander'
import type { Io } from './io.ts'

export interface ProjectFlags extends ProjectOptions {
  root?: string
}

export const withRootFlag = (command: Command): Command =>
  command.option('--root <dir>', 'use that folder as the root of the project')

export const withProjectFlags = (command: Command): Command =>
  withRootFlag(command).option('--no-cache', 'neither read nor write the cache')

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
