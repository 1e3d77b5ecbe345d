import { planRename } from '@agency-lint/edit'
import { runRewrite, withRewriteFlags, type RewriteFlags } from '../editing.ts'
import type { DefineCommand } from '../io.ts'
import { existsIn } from '../paths.ts'
import { documentsInScope, withScopeFlag, type ScopeFlags } from '../scope.ts'

interface RenameFlags extends RewriteFlags, ScopeFlags {
  renameFolder?: boolean
}

export const define: DefineCommand = (command, io) => {
  command
    .argument('<old>', 'the current slug or id')
    .argument('<new>', 'the new one')
    .option('--rename-folder', 'also move the folders named after it, and update their links')
  withRewriteFlags(withScopeFlag(command)).action((from: string, to: string, flags: RenameFlags) =>
    runRewrite(io, 'rename', flags, (project) => {
      const scope = documentsInScope(io, project, flags)
      return planRename(
        project.repo,
        { from, to, scope, withFolders: flags.renameFolder ?? false },
        existsIn(project.place),
      )
    }),
  )
}
