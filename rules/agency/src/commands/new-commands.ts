import type { Command, Exists, Repository } from '@agency-lint/engine'
import { frictionLogCommand } from './new-friction-log.ts'
import { planPrompt, planResearch, planSkill, planTask, type Creation } from './new.ts'

const starting = <Flags>(
  sub: Command['sub'],
  plan: (repo: Repository, flags: Flags, exists: Exists) => Creation,
  options: Command['options'],
): Command<Flags> => ({
  sub,
  options: [
    {
      flags: '--slug <slug>',
      description: 'up to six words of a-z and digits, joined by hyphens',
      required: true,
    },
    { flags: '--summary <text>', description: 'what it is about', required: true },
    'project',
    ...options,
  ],
  // The very first task is made where the preset has nothing to be detected by.
  also: ['agency'],
  writes: () => true,
  run({ repo, flags, exists }) {
    const creation = plan(repo, flags, exists)
    return { plan: creation, notes: [`created ${creation.folder}/`] }
  },
})

export const newCommands: Command[] = [
  starting({ name: 'task', description: 'Start a task with the next number' }, planTask, [
    { flags: '--priority <priority>', description: 'P0 to P3', default: 'P2' },
    { flags: '--owner <name>', description: 'who does it', default: 'unassigned' },
  ]),
  starting({ name: 'prompt', description: 'Start a prompt and its brief' }, planPrompt, [
    {
      flags: '--kind <kind>',
      description: 'research-proposal, follow-up, tool-instruction, task-spec or general',
      default: 'task-spec',
    },
    {
      flags: '--framework <name>',
      description: 'RISEN, RISE-DX, ReAct, RISEN+ReAct or CoT',
      default: 'RISEN+ReAct',
    },
    { flags: '--target-agent <name>', description: 'who is to run it', default: 'Claude Code' },
  ]),
  starting({ name: 'research', description: 'Start a research workspace' }, planResearch, [
    { flags: '--executes-prompt <slug>', description: 'the prompt that it runs, if that has another slug' },
  ]),
  starting({ name: 'skill', description: 'Start a skill; the summary is its description' }, planSkill, []),
  frictionLogCommand,
]
