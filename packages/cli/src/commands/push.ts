import { countOf, demandPreset, findingsFor, UserError } from '@agency-lint/engine'
import { judgePush, push } from '@agency-lint/rules-team-board'
import type { DefineCommand } from '../io.ts'
import { withProject, withProjectFlags, type ProjectFlags } from '../project.ts'
import { reportFindings, withReportFlags, type ReportFlags } from '../report.ts'

export const define: DefineCommand = (command, io) => {
  withReportFlags(withProjectFlags(command))
    .argument('[remote]', 'as git gives it to the pre-push hook; ignored')
    .argument('[url]', 'the same')
    .action((_remote: unknown, _url: unknown, flags: ProjectFlags & ReportFlags) =>
      withProject(io, flags, async (project) => {
        const { repo } = project
        demandPreset(repo.policy, 'team-board', 'push')
        const refs = remoteRefsIn(new TextDecoder().decode(await io.readInput()))
        await reportFindings(io, project, findingsFor(repo, push, '.', judgePush(refs, repo)), flags)
      }),
    )
}

const ID = /^[\da-f]+$/

function remoteRefsIn(input: string): string[] {
  return input.split('\n').flatMap((line, index) => {
    const fields = line.match(/[^ \t\r]+/g) ?? []
    if (fields.length === 0) return []
    // The local ref is as the user typed it, such as `HEAD@{2 hours ago}`, so fields are counted from the end.
    const [localId = '', remoteRef = '', remoteId = ''] = fields.slice(-3)
    if (fields.length === 4 || (fields.length > 4 && ID.test(localId) && ID.test(remoteId))) return remoteRef
    throw new UserError(
      `line ${index + 1} of the input has ${countOf(fields.length, 'field')}; git gives a pre-push hook four: <local ref> <local id> <remote ref> <remote id>`,
    )
  })
}
