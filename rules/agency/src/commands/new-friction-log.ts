// `new friction-log`: the log that closing a task, or completing research, calls for.
import {
  basename,
  dirname,
  escapeMarkdown,
  quote,
  setValue,
  UserError,
  type Command,
  type Node,
  type Repository,
} from '@agency-lint/engine'
import { render } from './render.ts'
import type { Page } from './scaffolds.ts'

const LEVEL_KEY = 'research_friction_level'

interface Flags {
  level: string
  summary?: string
}

export const frictionLogCommand: Command<Flags> = {
  sub: { name: 'friction-log', description: 'Start the friction log of a task or a research workspace' },
  arguments: [['<folder>', "the task's or workspace's folder, or the task's number"]],
  options: [
    {
      flags: '--level <level>',
      description: 'FL0 no friction, FL1 an annoyance, FL2 significant, FL3 a blocker',
      choices: ['FL0', 'FL1', 'FL2', 'FL3'],
      required: true,
    },
    { flags: '--summary <text>', description: 'what slowed the work down' },
    'project',
  ],
  also: ['agency'],
  writes: () => true,
  run({ repo, args: [given = ''], flags, pathOf, exists }) {
    const owner = ownerOf(repo, given, pathOf(given))
    const path = `${owner.path}/${owner.kind.name === 'task' ? '' : 'reflection/'}friction-log.md`
    if (exists(path) || repo.has(path)) throw new UserError(`${path} exists; edit it instead`, 4)

    const files = new Map<string, Uint8Array>([[path, Buffer.from(render(repo, logOf(owner, flags)))]])
    const notes = [`created ${path}`]
    // A workspace's readme repeats the level, and must not contradict the log.
    const readme = repo.document(`${owner.path}/readme.md`)
    if (readme && ![undefined, flags.level].includes(readme.fields.text(LEVEL_KEY))) {
      files.set(readme.path, readme.spliced(setValue(readme, LEVEL_KEY, flags.level)))
      notes.push(`set ${LEVEL_KEY} to ${flags.level} in ${readme.path}`)
    }
    return { plan: { files }, notes }
  },
}

/** Messages give the folder from the root, so that is understood from any current folder. */
function ownerOf({ graph }: Repository, given: string, path: string): Node {
  const tasks = graph.nodes('task')
  const nodes = [...tasks, ...graph.nodes('research').filter((node) => dirname(node.path) === 'research')]
  const around = [path, given]
    .map((one) => graph.nodeAround(one))
    .find((node) => node && nodes.includes(node))
  const [owner, another] = around ? [around] : tasks.filter(({ names }) => names.includes(given))
  if (!owner) throw new UserError(`${quote(given)} is no task and no research workspace; give its folder`, 3)
  if (another)
    throw new UserError(`${quote(given)} names both ${owner.path} and ${another.path}; give the folder`)
  return owner
}

/** It has the sections that the friction checks will ask of it. */
function logOf({ path, kind, main, names: [name = ''] }: Node, { level, summary }: Flags): Page {
  const isSuperseded = main?.state === 'updated' || (main?.values('task_superseded_by').length ?? 0) > 0
  const events = summary?.trim() ? `Noted: ${escapeMarkdown(summary)}` : undefined
  return {
    keys: {
      type: 'note',
      status: 'active',
      slug: `${name}-friction-log`,
      summary: `Friction met in ${basename(path)}.`,
    },
    title: 'Friction Log',
    sections: {
      Level: `Highest Frustration Level: ${level}`,
      Events:
        events ?? (level === 'FL0' ? 'Nothing slowed the work down.' : 'Say what slowed the work down.'),
      ...(kind.name === 'task' &&
        level >= 'FL2' && {
          Governance: 'Say which rule or tool should change, so that this does not recur.',
        }),
      ...(isSuperseded && { 'Supersession Rationale': 'Say why the successor replaces this task.' }),
    },
  }
}
