import { planMove } from '@agency-lint/edit'
import { UserError } from '@agency-lint/engine'
import { runRewrite, withRewriteFlags, type RewriteFlags } from '../editing.ts'
import type { DefineCommand } from '../io.ts'
import { existingPath, existsIn, givenPath } from '../paths.ts'

export const define: DefineCommand = (command, io) => {
  command.argument('<from>', 'the file or folder to move').argument('<to>', 'its new path, with its name')
  withRewriteFlags(command).action((source: string, target: string, flags: RewriteFlags) =>
    runRewrite(io, 'mv', flags, async ({ place, repo }) => {
      const [to, from] = [givenPath(io, place, target), existingPath(io, place, source)]
      const rewrite = planMove(repo, { from, to }, existsIn(place))
      if (/[/\\]$/.test(target) && !repo.hasFolder(from) && repo.has(from))
        throw new UserError(
          `${target} names a folder, and ${source} is a file; give the new path in full, with its name`,
        )
      // Links to what git ignores are broken in every other clone.
      const asked = `./${to}${repo.hasFolder(from) ? '/' : ''}`
      const isIgnored = async (path: string): Promise<boolean> =>
        (await place.checkout?.git.attempt('check-ignore', '--quiet', '--', path))?.ok ?? false
      if ((await isIgnored(asked)) && !(await isIgnored(`./${from}`)))
        throw new UserError(`git ignores ${to}, so ${from} would leave the repository; choose another place`)
      return rewrite
    }),
  )
}
