// The hooks that Claude Code is set to run in the repository.
import {
  extension,
  fieldOf,
  Fields,
  fromRoot,
  isWithin,
  leavesRoot,
  toList,
  unique,
  type Context,
  type Document,
  type Span,
  type Value,
} from '@agency-lint/engine/rules'
import { wordsOf } from './shell.ts'

export const SETTINGS_FILE = '.claude/settings.json'
export const HOOKS_FOLDER = 'tools/hooks'

const PROJECT_DIR = /^\$(?:CLAUDE_PROJECT_DIR|\{CLAUDE_PROJECT_DIR(?::?-[^}]*)?\})\/+/

interface Registration {
  event: string
  command: string
  at: Span
}

export const settingsFiles = ({ repo }: Pick<Context, 'repo'>): Document[] => repo.documents(SETTINGS_FILE)

const itemsOf = (value: Value | undefined): Value[] => (value?.type === 'list' ? value.items : [])

export function registrationsIn(settings: Document | undefined): Registration[] {
  return new Fields(settings?.fields.get('hooks')?.value).effective.flatMap(({ key: event, value: groups }) =>
    itemsOf(groups)
      .flatMap((group) => itemsOf(fieldOf(group, 'hooks')?.value))
      .filter(({ type }) => type === 'mapping')
      .map((hook) => ({
        event,
        command: new Fields(hook).text('command') ?? '',
        at: fieldOf(hook, 'command') ?? hook,
      })),
  )
}

/** `undefined` for a program on the PATH, and for a path that depends on the machine or on an expansion. */
function pathOf(word: string): string | undefined {
  const relative = word.replace(PROJECT_DIR, './')
  if (!relative.includes('/') || /^[/~]|^[a-z]:|[$`*?]/i.test(relative)) return undefined
  return leavesRoot(fromRoot(relative)) ? undefined : fromRoot(relative)
}

export const isHookScript = (path: string): boolean =>
  isWithin(path, HOOKS_FOLDER) && extension(path) === '.sh'

/** The file that the command runs, if it is one of the repository, and all that it names, that one included. */
export function filesOf({ command }: Registration): { program: string | undefined; named: string[] } {
  const [program, ...rest] = wordsOf(command).map(pathOf)
  const scripts = rest.filter((path) => path !== undefined).filter(isHookScript)
  return { program, named: unique([...toList(program), ...scripts]) }
}

/** For the checks' examples. */
export const settingsWith = (event: string, command: string): Record<string, string> => ({
  [SETTINGS_FILE]: `{ "hooks": { "${event}": [{ "hooks": [{ "type": "command", "command": "${command}" }] }] } }\n`,
})
