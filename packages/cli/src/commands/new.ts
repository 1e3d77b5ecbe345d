import {
  planPrompt,
  planResearch,
  planTask,
  type Creation,
  type Exists,
  type NewPrompt,
  type NewResearch,
  type NewTask,
} from '@agency-lint/edit'
import type { Repository } from '@agency-lint/engine'
import { asReadIn, writeAll } from '@agency-lint/sources'
import type { Command } from 'commander'
import type { DefineCommand } from '../io.ts'
import { withLockedProject, withProjectFlags, type ProjectFlags } from '../project.ts'
import { existsIn } from '../scope.ts'
import { define as defineAdr } from './new-adr.ts'

export const define: DefineCommand = (command, io) => {
  const subcommand = (name: string, description: string): Command =>
    withProjectFlags(
      command
        .command(name)
        .description(description)
        .requiredOption('--slug <slug>', 'up to six words of a-z and digits, joined by hyphens')
        .requiredOption('--summary <text>', 'what it is about'),
    )
  // The very first task is made where the preset has nothing to be detected by.
  const create = (flags: ProjectFlags, plan: (repo: Repository, exists: Exists) => Creation): Promise<void> =>
    withLockedProject(io, { ...flags, also: ['agency'] }, ({ place, repo }) => {
      const creation = plan(repo, existsIn(place))
      writeAll(place, creation, asReadIn(repo))
      io.note(`created ${creation.folder}/`)
    })

  subcommand('task', 'Start a task with the next number')
    .option('--priority <priority>', 'P0 to P3', 'P2')
    .option('--owner <name>', 'who does it', 'unassigned')
    .action((flags: NewTask & ProjectFlags) => create(flags, (repo, exists) => planTask(repo, flags, exists)))
  subcommand('prompt', 'Start a prompt and its brief')
    .option(
      '--kind <kind>',
      'research-proposal, follow-up, tool-instruction, task-spec or general',
      'task-spec',
    )
    .option('--framework <name>', 'RISEN, RISE-DX, ReAct, RISEN+ReAct or CoT', 'RISEN+ReAct')
    .option('--target-agent <name>', 'who is to run it', 'Claude Code')
    .action((flags: NewPrompt & ProjectFlags) =>
      create(flags, (repo, exists) => planPrompt(repo, flags, exists)),
    )
  subcommand('research', 'Start a research workspace')
    .option('--executes-prompt <slug>', 'the prompt that it runs, if that has another slug')
    .action((flags: NewResearch & ProjectFlags) =>
      create(flags, (repo, exists) => planResearch(repo, flags, exists)),
    )
  defineAdr(command.command('adr').description('Start a decision record'), io)
}
