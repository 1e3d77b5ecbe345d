// The paths that users give as arguments.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, parse, resolve } from 'node:path'
import { attempt, leavesRoot, nearest, quote, UserError, type Exists } from '@agency-lint/engine'
import type { Project } from '@agency-lint/host'
import { existsAsSpelt, pathInRoot, type Place } from '@agency-lint/sources'
import { COMMANDS } from './commands/index.ts'
import type { Io } from './io.ts'

export const existsIn =
  ({ root }: Place): Exists =>
  (path) =>
    existsAsSpelt(root, path)

/** The path on disk that `given` is most likely a typo for, written as the user would. Any step may be misspelt. */
function likelyPath(cwd: string, given: string): string | undefined {
  const [above, name] = [dirname(given), basename(given)]
  const folder = above === given || existsSync(resolve(cwd, above)) ? above : likelyPath(cwd, above)
  if (folder === undefined) return undefined
  const names = attempt(() => readdirSync(resolve(cwd, folder))) ?? []
  const likely = names.find((other) => other === name || parse(other).name === name) ?? nearest(name, names)
  return likely && join(folder, likely)
}

const didYouMean = (likely: string | undefined): string => (likely ? `; did you mean ${quote(likely)}?` : '')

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
    const commands = COMMANDS.map(({ name }) => name)
    const likely = likelyPath(io.cwd, argument) ?? nearest(argument, commands)
    const hint = didYouMean(likely) || '; `agency-lint` alone lints, and --help lists the commands'
    throw new UserError(`there is no file, folder or command ${argument}${hint}`)
  })
}

/** The bytes of a file that a user named. Anything else that is there, or nothing, ends the run with `exitCode`. */
export function readGiven(io: Io, given: string, exitCode: number): Uint8Array {
  const file = resolve(io.cwd, given)
  const stats = attempt(() => statSync(file))
  if (!stats)
    throw new UserError(`there is no file ${given}${didYouMean(likelyPath(io.cwd, given))}`, exitCode)
  if (!stats.isFile())
    throw new UserError(
      `${given} is ${stats.isDirectory() ? 'a folder' : 'no regular file'}; name a file`,
      exitCode,
    )
  try {
    return readFileSync(file)
  } catch (error) {
    throw new UserError(`${given} cannot be read (${(error as NodeJS.ErrnoException).code ?? ''})`, exitCode)
  }
}

/** A path that a user gave, from the root. Linked folders above it are resolved, and a link itself is not. */
export function givenPath(io: Io, place: Place, given: string): string {
  const real = (path: string): string =>
    join(attempt(() => realpathSync.native(dirname(path))) ?? real(dirname(path)), basename(path))
  const path = pathInRoot(place, io.cwd, real(resolve(io.cwd, given)))
  if (leavesRoot(path))
    throw new UserError(`${given} lies outside the root, ${place.root}; use --root to work in another folder`)
  return path
}

/** The same for one that must exist. */
export function existingPath(io: Io, place: Place, given: string): string {
  const path = givenPath(io, place, given)
  if (existsAsSpelt(place.root, path)) return path
  throw new UserError(`there is no file or folder ${path}${didYouMean(likelyPath(io.cwd, given))}`, 3)
}
