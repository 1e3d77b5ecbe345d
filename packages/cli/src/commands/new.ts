import { notesOnFaults, planNew } from '@agency-lint/edit'
import { escapeControls, labelOf, UserError } from '@agency-lint/engine'
import { asReadIn, writeAll } from '@agency-lint/sources'
import { Command } from 'commander'
import { splitAssignment, usesOf } from '../arguments.ts'
import type { DefineCommand, Io } from '../io.ts'
import { existsIn } from '../paths.ts'
import { loadPresetCommands } from '../preset-commands.ts'
import { withLockedProject, withPolicy, withProjectFlags, type ProjectFlags } from '../project.ts'

/** Which sub-commands there are depends on the config, so that is read before the arguments are. */
export const define: DefineCommand = (command, io) => {
  const parse = command.parseAsync.bind(command)
  command.parseAsync = async (args = [], options) => {
    const kinds = await declaredKinds(io, args)
    for (const name of kinds) defineKind(command.command(name), name, io)
    const builtIn = await loadPresetCommands('new', kinds)
    builtIn.define(command, io)
    return parse(args, options)
  }
}

async function declaredKinds(io: Io, args: readonly string[]): Promise<string[]> {
  const peek = withProjectFlags(new Command())
    .exitOverride()
    .configureOutput({ outputError: () => undefined })
  peek.parseOptions([...args])
  try {
    const flags = { ...peek.opts<ProjectFlags>(), lintsOnly: true }
    const names = await withPolicy(io, flags, ({ repo }) => Object.keys(repo.policy.kinds))
    return names.filter((name) => /^[^\s-]\S*$/.test(name))
  } catch (error) {
    if (error instanceof UserError && args.some((word) => word === '--help' || word === '-h')) return []
    throw error
  }
}

function defineKind(command: Command, name: string, io: Io): void {
  const uses = usesOf(command, ['set'])
  command
    .description('Start a document of this declared kind')
    .requiredOption('--slug <slug>', 'the words in its path')
    .option('--set <key=value>', 'give a key a value; again, for another key or a list')
  withProjectFlags(command).action((flags: ProjectFlags & { slug: string }) => {
    const set = uses.map(({ value }) => splitAssignment(value))
    return withLockedProject(io, flags, ({ place, repo }) => {
      const kind = repo.kinds.find((one) => one.isConfigured && labelOf(one) === name)
      if (!kind) throw new UserError(`the config no longer declares the kind ${name}`)
      const plan = planNew(repo, kind, { slug: flags.slug, set }, existsIn(place))
      const notes = notesOnFaults(repo, plan)
      writeAll(place, plan, asReadIn(repo))
      io.print(`${escapeControls(plan.path)}\n`)
      for (const note of notes) io.note(note)
    })
  })
}
