// The `--scope` flag, and what it selects.
import { scopeOf } from '@agency-lint/edit'
import type { Document } from '@agency-lint/engine'
import type { Project } from '@agency-lint/host'
import type { Command } from 'commander'
import { commaList } from './arguments.ts'
import type { Io } from './io.ts'
import { existsIn } from './paths.ts'

export interface ScopeFlags {
  scope?: string[]
}

export const withScopeFlag = (command: Command): Command =>
  command.option('--scope <paths>', 'read only these folders and files, named from the root', commaList)

/** The readable documents in scope. The others get a note. */
export function documentsInScope(io: Io, { place, repo }: Project, flags: ScopeFlags): Document[] {
  const { documents, notes } = scopeOf(repo, flags.scope, existsIn(place))
  for (const note of notes) io.note(note)
  return documents
}

/** An empty answer may only mean that the documents are elsewhere. */
export function noteEmptyScope(io: Io, { scope }: ScopeFlags, what: string): void {
  if (!scope?.includes('.')) io.note(`no document in scope ${what}; --scope . reads the whole repository`)
}
