import { lintInSteps, UserError } from '@agency-lint/engine'
import { build, type Project } from '@agency-lint/host'
import { commaList } from '../arguments.ts'
import { howToExcuse } from '../excusing.ts'
import { fix } from '../fixing.ts'
import { overview } from '../help.ts'
import type { DefineCommand, Io } from '../io.ts'
import { pathsToReport } from '../paths.ts'
import { withProgress } from '../progress.ts'
import {
  isGiven,
  PRESET_FLAGS,
  withLockedProject,
  withProject,
  withProjectFlags,
  type ProjectFlags,
} from '../project.ts'
import { firstBlocker, report, withReportFlags, type ReportFlags } from '../report.ts'

interface LintFlags extends ProjectFlags, ReportFlags {
  new?: boolean
  defer?: boolean
  fix?: boolean
  dryRun?: boolean
  code?: string[]
  watch?: boolean
}

export const define: DefineCommand = (command, io) => {
  command
    .usage('[options] [path...]\n       agency-lint <command> [options]')
    .argument('[path...]', 'report only on these files and folders; the whole repository is still read')
    .optionsGroup('What to check:')
    .option('--staged', "git's index instead of the work tree")
    .option('--since <ref>', 'compare with where the branch left that revision, not with HEAD')
    .option('--new', 'report only findings that HEAD, or the --since base, does not have')
  for (const { name, description } of PRESET_FLAGS) command.option(`--${name}`, description)
  command.option('--watch', 'lint again whenever a file changes')
  withProjectFlags(command)
    .optionsGroup('Fixing:')
    .option('--fix', 'apply the safe fixes, then report what remains; with --staged, stage them too')
    .option('--dry-run', 'with --fix: list the fixes and write nothing')
    .option('--code <codes>', 'with --fix: only the fixes of these codes, separated by commas', commaList)
  withReportFlags(command.optionsGroup('Reporting:'))
    .optionsGroup('Other options:')
    .version(build.version)
    .helpOption('-h, --help', 'show this; every command has its own')
    .addHelpText('after', overview)
    .action(async (paths: string[], own: LintFlags) => {
      const given = PRESET_FLAGS.filter(({ name }) => isGiven(command, name))
      const flags = {
        ...own,
        // pre-commit.com stages nothing for a range of commits, as in CI, and names its start instead.
        since: own.since ?? ((own.staged && io.variables.PRE_COMMIT_FROM_REF) || undefined),
        optIns: given.map(({ name }) => name),
        defer: given.some(({ effect }) => effect === 'defer'),
        lintsOnly: true,
      }
      if (!flags.fix && (flags.dryRun ?? flags.code))
        throw new UserError(`${flags.dryRun ? '--dry-run' : '--code'} goes with --fix`)
      const once = (): Promise<void> => {
        const open = flags.fix && !flags.dryRun ? withLockedProject : withProject
        return open(io, flags, (project) => run(io, project, paths, flags))
      }
      await (flags.watch ? (await import('../watch.ts')).watch(io, flags, once) : once())
    })
}

async function run(io: Io, project: Project, paths: string[], flags: LintFlags): Promise<void> {
  const options = {
    paths: pathsToReport(io, project, paths),
    onlyNew: flags.new,
    defer: flags.defer,
  }
  const { repo, result } = flags.fix
    ? fix(io, project, options, flags)
    : { repo: project.repo, result: await withProgress(io, lintInSteps(project.repo, options)) }
  await report(io, { ...project, repo }, result, flags)
  const blocker = flags.staged && firstBlocker(result.findings, flags)
  if (blocker) io.note(howToExcuse(blocker, repo))
}
