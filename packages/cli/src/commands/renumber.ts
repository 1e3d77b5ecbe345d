import { planRenumber } from '@agency-lint/edit'
import { runRewrite, withRewriteFlags, type RewriteFlags } from '../editing.ts'
import type { DefineCommand } from '../io.ts'
import { existingPath, existsIn } from '../paths.ts'

export const define: DefineCommand = (command, io) => {
  command.argument('<path>', 'a task, a decision record, or a document whose id is a number')
  withRewriteFlags(command).action((given: string, flags: RewriteFlags) =>
    runRewrite(io, 'renumber', flags, ({ place, repo }) =>
      planRenumber(repo, existingPath(io, place, given), existsIn(place)),
    ),
  )
}
