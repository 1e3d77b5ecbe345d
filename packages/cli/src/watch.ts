import { messageOf } from '@agency-lint/engine'
import { locate } from '@agency-lint/host'
import { onEveryChange } from '@agency-lint/sources'
import type { Io } from './io.ts'
import type { ProjectFlags } from './project.ts'

/** Around each run, on stderr. Editors' problem matchers look for them, so they are a promise. */
export const WATCH_LINES = { begin: 'agency-lint: checking', end: 'agency-lint: watching for changes' }

/** Whatever keeps one run from being made is reported, and may be fixed. */
export async function watch(io: Io, flags: ProjectFlags, lintOnce: () => Promise<void>): Promise<never> {
  return onEveryChange(await locate(io.cwd, io.variables, flags.root), async () => {
    io.note(WATCH_LINES.begin)
    await lintOnce().catch((error: unknown) => io.note(messageOf(error)))
    io.note(WATCH_LINES.end)
  })
}
