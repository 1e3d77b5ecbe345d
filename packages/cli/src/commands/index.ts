import { PRESETS } from '@agency-lint/host'
import type { DefineCommand } from '../io.ts'

export interface CommandListing {
  name: string
  group: string
  summary: string
  load: () => Promise<{ define: DefineCommand }>
}

const group = (title: string, rows: [string, string, CommandListing['load']][]): CommandListing[] =>
  rows.map(([name, summary, load]) => ({ name, group: title, summary, load }))

const ofPresets = (name: string): ReturnType<CommandListing['load']> =>
  import('../preset-commands.ts').then(({ loadPresetCommands }) => loadPresetCommands(name))

/** The commands that presets bring: those that a git hook runs, or the others. */
const presetRows = (forHooks: boolean): Parameters<typeof group>[1] =>
  PRESETS.flatMap(({ commands = [] }) => commands).flatMap(({ name, summary, hook }) =>
    summary && (hook !== undefined) === forHooks ? [[name, summary, () => ofPresets(name)]] : [],
  )

export const LINT: CommandListing = {
  name: '',
  group: '',
  summary:
    'Finds broken links, stale paths and broken conventions in docs, agent instructions, specs, tasks and decision records.',
  load: () => import('./lint.ts'),
}

/** Each is loaded only when it is run, so that none slows a plain lint. */
export const COMMANDS: readonly CommandListing[] = [
  ...group('Set up', [
    ['init', 'Write a config and git hooks', () => import('./init.ts')],
    ['doctor', 'Say whether a commit here would be checked', () => import('./doctor.ts')],
  ]),
  ...group('Look up', [
    ['explain', 'Explain a check, with an example', () => import('./explain.ts')],
    ['rules', 'List the checks that are on', () => import('./rules.ts')],
    ['query', 'List documents by their keys', () => import('./query.ts')],
    ['extract', 'Print a section or a key of a document', () => import('./extract.ts')],
    ['graph', 'Print or draw which documents refer to which', () => import('./graph.ts')],
    ['report', 'Print a report: trust, stale, friction or docs', () => import('./report.ts')],
  ]),
  ...group('Change documents', [
    ['new', 'Start a task, a decision record, or a document of another kind', () => import('./new.ts')],
    ['edit', 'Change frontmatter keys, and keep the formatting', () => import('./edit.ts')],
    ['section', 'Change one section of a document', () => import('./section.ts')],
    ['rename', 'Change a slug or an id, and the references to it', () => import('./rename.ts')],
    ['mv', 'Move a file or folder, and update the links', () => import('./mv.ts')],
    ['renumber', 'Give a task or decision record the next free number', () => import('./renumber.ts')],
  ]),
  ...group('Commands of presets', presetRows(false)),
  ...group('For hooks and editors', [
    ...presetRows(true),
    ['hook', 'Hand new errors back to a Claude Code agent', () => import('./hook.ts')],
    ['lsp', 'Serve the Language Server Protocol on stdio', () => import('./lsp.ts')],
  ]),
]
