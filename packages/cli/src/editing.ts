// What the commands that change documents share: the file that they were given, and how a plan is carried out.
import { readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { describeRewrite, notesOnFaults, planOf, type Rewrite } from '@agency-lint/edit'
import {
  attempt,
  escapeControls,
  leavesRoot,
  overlay,
  UserError,
  type Document,
  type Plan,
  type Repository,
} from '@agency-lint/engine'
import type { Project } from '@agency-lint/host'
import { asReadIn, pathInRoot, writeAll, type Place } from '@agency-lint/sources'
import type { Command } from 'commander'
import { ignoreNotes } from './ignore-notes.ts'
import type { Io } from './io.ts'
import { withLockedProject, withProject, withProjectFlags, type ProjectFlags } from './project.ts'

/** The bytes of a file that a user named. Anything else that is there, or nothing, ends the run with `exitCode`. */
export function readGiven(io: Io, given: string, exitCode: number): Uint8Array {
  const file = resolve(io.cwd, given)
  const stats = attempt(() => statSync(file))
  if (!stats) throw new UserError(`there is no file ${given}`, exitCode)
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

/** Changes one file under the lock. A symbolic link stands for its target, and a file that git ignores is taken in. */
export function changeFile(
  io: Io,
  flags: ProjectFlags,
  given: string,
  plan: (repo: Repository, document: Document) => Plan,
): Promise<void> {
  return withLockedProject(io, flags, ({ place, repo: listed }) => {
    const bytes = readGiven(io, given, 3)
    const path = givenPath(io, place, realpathSync.native(resolve(io.cwd, given)))
    const repo = listed.document(path)
      ? listed
      : listed.withSnapshot(overlay(listed.snapshot, { [path]: bytes }))
    const writes = plan(repo, repo.document(path) as Document)
    const notes = notesOnFaults(repo, writes)
    writeAll(place, writes, asReadIn(repo))
    for (const note of notes) io.note(note)
  })
}

export interface RewriteFlags extends ProjectFlags {
  dryRun?: boolean
}

export const withRewriteFlags = (command: Command): Command =>
  withProjectFlags(command.option('--dry-run', 'print the plan and write nothing'))

/** Plans, writes unless it is a dry run, and prints the plan. */
export function runRewrite(
  io: Io,
  name: string,
  flags: RewriteFlags,
  plan: (project: Project) => Rewrite | Promise<Rewrite>,
): Promise<void> {
  return (flags.dryRun ? withProject : withLockedProject)(io, flags, async (project) => {
    const rewrite = await plan(project)
    const ignoring = await ignoreNotes(project.place, rewrite.moves)
    const writes = planOf(rewrite)
    const faults = rewrite.notes.length > 0 ? [] : notesOnFaults(project.repo, writes)
    if (!flags.dryRun) writeAll(project.place, writes, asReadIn(project.repo))
    for (const line of describeRewrite(name, project.repo, rewrite)) io.print(`${escapeControls(line)}\n`)
    for (const note of [...rewrite.notes, ...faults, ...ignoring]) io.note(note)
  })
}
