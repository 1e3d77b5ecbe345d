import { planRecord, type Draft } from '@agency-lint/edit/adr'
import { leavesRoot, UserError } from '@agency-lint/engine'
import { pathInRoot, asReadIn, writeAll } from '@agency-lint/sources'
import type { DefineCommand } from '../io.ts'
import { withLockedProject, withProjectFlags, type ProjectFlags } from '../project.ts'
import { existsIn } from '../scope.ts'

interface Flags extends ProjectFlags, Draft {
  log?: string
}

export const define: DefineCommand = (command, io) => {
  command
    .requiredOption('--slug <slug>', 'the words of its file name, joined by hyphens')
    .requiredOption('--summary <text>', 'what is decided; it becomes the title')
    .option('--supersedes <id>', 'the record that it replaces, by number or file name')
    .option('--log <dir>', 'the folder to put it in, where there are several logs')
  withProjectFlags(command).action((flags: Flags) =>
    withLockedProject(io, { ...flags, also: ['adr'] }, ({ place, repo }) => {
      const folder = flags.log === undefined ? undefined : pathInRoot(place, io.cwd, flags.log)
      if (folder !== undefined && leavesRoot(folder))
        throw new UserError(`--log lies outside the root, ${place.root}`)
      const { path, plan, note } = planRecord(repo, flags, folder, existsIn(place))
      writeAll(place, plan, asReadIn(repo))
      io.note(`created ${path}`)
      if (note) io.note(note)
    }),
  )
}
