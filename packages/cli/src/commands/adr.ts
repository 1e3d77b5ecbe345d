import { lintDecisions } from '@agency-lint/edit/adr'
import { Option } from 'commander'
import type { DefineCommand } from '../io.ts'
import { pathsToReport, withProject, withProjectFlags, type ProjectFlags } from '../project.ts'
import { report, withReportFlags, type ReportFlags } from '../report.ts'
import { define as defineSynthesize } from './adr-synthesize.ts'

export const define: DefineCommand = (command, io) => {
  defineValidate(command.command('validate').description('Lint the decision records alone'), io)
  defineSynthesize(
    command.command('synthesize').description('Write the rules of the accepted records into AGENTS.md'),
    io,
  )
}

const defineValidate: DefineCommand = (command, io) => {
  command
    .argument('[path...]', 'report only on these files and folders; all records are always read')
    .option('--staged', "git's index instead of the work tree")
    .option('--since <ref>', 'against the merge base with that revision instead of HEAD')
    .option('--new', 'report only findings that the base revision does not have')
    .addOption(new Option('--scope <name>').choices(['decisions']).hideHelp())
  withReportFlags(withProjectFlags(command)).action((given: string[], flags: ProjectFlags & ReportFlags) =>
    withProject(io, flags, (project) => {
      const options = { paths: pathsToReport(io, project, given), onlyNew: flags.new }
      return report(io, project, lintDecisions(project.repo, options), flags)
    }),
  )
}
