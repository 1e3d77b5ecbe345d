// What the commands that change documents share: how a plan is carried out.
import { realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import { describeRewrite, notesOnFaults, planOf, type Rewrite } from '@agency-lint/edit'
import { escapeControls, overlay, type Document, type Plan, type Repository } from '@agency-lint/engine'
import type { Project } from '@agency-lint/host'
import { asReadIn, writeAll } from '@agency-lint/sources'
import type { Command } from 'commander'
import { ignoreNotes } from './ignore-notes.ts'
import type { Io } from './io.ts'
import { givenPath, readGiven } from './paths.ts'
import { withLockedProject, withProject, withProjectFlags, type ProjectFlags } from './project.ts'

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
