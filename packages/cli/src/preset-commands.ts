// Runs the commands that presets declare. They only compute: the lock, the writing and the printing are here.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { join, resolve } from 'node:path'
import {
  attempt,
  messageOf,
  UserError,
  type Call,
  type Command as PresetCommand,
  type CommandOption,
} from '@agency-lint/engine'
import { PRESETS, type Project } from '@agency-lint/host'
import { asReadIn, pathInRoot, withStagedIds, writeAll } from '@agency-lint/sources'
import { Option, type Command } from 'commander'
import { parsing } from './arguments.ts'
import { howToExcuseMessage } from './excusing.ts'
import type { DefineCommand, Io } from './io.ts'
import { existsIn, pathsToReport } from './paths.ts'
import { withLockedProject, withPolicy, withProject, withProjectFlags, type ProjectFlags } from './project.ts'
import { firstBlocker, report, reportFindings, withReportFlags, type ReportFlags } from './report.ts'

type Flags = ProjectFlags & ReportFlags

/** Defines all that presets list under `name`. The preset that has the name comes first. `except` are sub-commands that are taken. */
export async function loadPresetCommands(
  name: string,
  except: readonly string[] = [],
): Promise<{ define: DefineCommand }> {
  const listings = PRESETS.flatMap(({ commands = [] }) => commands.filter((listing) => listing.name === name))
  const ordered = listings.toSorted((a, b) => Number(!a.summary) - Number(!b.summary))
  const declared = (await Promise.all(ordered.map((listing) => listing.load())))
    .flat()
    .filter(({ sub }) => !sub || !except.includes(sub.name))
  const hook = listings.find((listing) => listing.hook)?.hook?.name
  return { define: (command, io) => declared.forEach((one) => define(one, command, io, hook)) }
}

function define(declared: PresetCommand, parent: Command, io: Io, hook: string | undefined): void {
  const { sub, also, policyOnly } = declared
  const command = sub ? parent.command(sub.name).description(sub.description) : parent
  for (const [syntax, description] of declared.arguments ?? []) command.argument(syntax, description)
  for (const option of declared.options) {
    if (option === 'project') withProjectFlags(command)
    else if (option === 'report') withReportFlags(command)
    else command.addOption(optionOf(option))
  }
  command.action(() => {
    const flags = command.opts<Flags>()
    const open = policyOnly ? withPolicy : declared.writes?.(flags) ? withLockedProject : withProject
    return open(io, { ...flags, also, lintsOnly: true }, async (project) => {
      const outcome = await declared.run(callOf(io, project, command.args, flags))
      const { plan, plannedOn = project.repo, output, findings, notes = [], exitCode } = outcome
      if (plan) writeAll(project.place, plan, asReadIn(plannedOn))
      if (output !== undefined) io.print(output)
      if (Array.isArray(findings)) await reportFindings(io, project, findings, flags)
      else if (findings) await report(io, project, findings, flags)
      const blocker = hook === 'commit-msg' && Array.isArray(findings) && firstBlocker(findings, flags)
      if (blocker) io.note(howToExcuseMessage(blocker, project.repo))
      for (const note of notes) io.note(note)
      if (exitCode !== undefined) io.exit(exitCode)
    })
  })
}

function optionOf({
  flags,
  description,
  default: value,
  required = false,
  choices,
  conflicts,
  parse,
}: CommandOption): Option {
  const option = new Option(flags, description)
    .default(value)
    .makeOptionMandatory(required)
    .hideHelp(!description)
  if (choices) option.choices(choices)
  if (conflicts) option.conflicts(conflicts)
  return parse ? option.argParser(parsing(parse)) : option
}

function callOf(io: Io, project: Project, args: readonly string[], flags: Flags): Call<Flags> {
  const { place, repo } = project
  const { root, checkout } = place
  return {
    repo,
    args,
    flags,
    root,
    head: checkout?.head,
    now: io.variables.AGENCY_LINT_TODAY
      ? `${repo.today}T00:00:00Z`
      : `${new Date().toISOString().slice(0, 19)}Z`,
    exists: existsIn(place),
    pathOf: (given) => pathInRoot(place, io.cwd, given),
    pathsToReport: (given) => pathsToReport(io, project, given),
    targetOf: (path) => attempt(() => pathInRoot(place, root, realpathSync.native(join(root, path)))),
    async readGiven(given) {
      try {
        return given === '-' ? await io.readInput() : readFileSync(resolve(io.cwd, given))
      } catch (error) {
        // Node ends its message with the system call and the absolute path.
        throw new UserError(`${given} cannot be read (${messageOf(error).replace(/, [^]*/, '')})`)
      }
    },
    readFile(path) {
      try {
        return existsSync(join(root, path)) ? readFileSync(join(root, path)) : undefined
      } catch (error) {
        throw new UserError(`${path} cannot be read: ${messageOf(error)}`)
      }
    },
    async gitSetting(pattern) {
      const found = await checkout?.git.attempt('config', '-z', '--get-regexp', pattern)
      return found?.stdout.split('\0').at(-2)?.split('\n')[1] || undefined
    },
    withStagedIds: async (listed, paths) =>
      checkout ? listed.withSnapshot(await withStagedIds(listed.snapshot, paths, checkout.git)) : listed,
  }
}
