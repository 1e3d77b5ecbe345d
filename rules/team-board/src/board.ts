// Where the board's files are, and how each dialect spells a task.
import {
  defineSettings,
  dirname,
  escapeRegExp,
  folderSetting,
  fromRoot,
  isOutside,
  joinPath,
  memoize,
  type Document,
  type FileTree,
  type OptionValues,
  type Repository,
} from '@agency-lint/engine/rules'

export const DIALECTS = {
  clawteam: {
    dir: '.clawteam',
    finished: 'completed',
    dependencies: 'blockedBy',
    files: ['metadata', 'files_to_modify'],
    criteria: ['metadata', 'acceptance_criteria'],
  },
  plain: {
    dir: '.',
    finished: 'done',
    dependencies: 'dependencies',
    files: ['files_to_modify'],
    criteria: ['acceptance_criteria'],
  },
} as const

const OPTIONS = {
  dialect: {
    default: 'clawteam' as keyof typeof DIALECTS,
    description: "The board's format: ClawTeam's, or plain task files kept by hand.",
    schema: { enum: Object.keys(DIALECTS) },
  },
  dir: folderSetting(
    undefined,
    'The folder of the board: `.clawteam`, or `.` in the plain dialect. It may be absolute or start with `~/`.',
  ),
  globalConfig: folderSetting(undefined, "ClawTeam's global config. It may be absolute or start with `~/`."),
  ownership: {
    default: {} as Readonly<Record<string, readonly string[]>>,
    description: 'The globs that each agent owns.',
    schema: { type: 'object', additionalProperties: { type: 'array', items: { type: 'string' } } },
  },
  blockedPaths: {
    default: ['**/.env'],
    description: 'Globs that no task may list and no change may add or edit.',
  },
  protectedBranches: {
    default: ['main', 'master'],
    description: 'Names or globs of branches that no agent may push to.',
  },
}

export const settings = defineSettings(OPTIONS)

export const KINDS = {
  task: 'board-task',
  team: 'board-team',
  template: 'board-template',
  member: 'board-member',
  templateTask: 'board-template-task',
} as const

/** Each is a path in which `*` stands for a part of one name. */
interface Places {
  tasks: string
  /** A plain board with one team needs no folder for it. */
  looseTasks?: string
  teams?: string
  /** ClawTeam never reads these. */
  teamTomls?: string
  templates?: string
  globalConfig?: string
}

export function placesOf(options: OptionValues<typeof OPTIONS>): Places {
  const { dialect, dir = DIALECTS[dialect].dir, globalConfig } = options
  const spelt = (path: string): string => (isOutside(path) ? joinPath(path) : fromRoot(path))
  const at = (path: string): string => spelt(`${dir}/${path}`)
  return {
    tasks: at('tasks/*/task-*.json'),
    globalConfig: globalConfig && spelt(globalConfig),
    ...(dialect === 'plain' && { looseTasks: at('tasks/task-*.json') }),
    ...(dialect === 'clawteam' && {
      teams: at('teams/*/config.json'),
      teamTomls: at('teams/*/config.toml'),
      templates: at('templates/*.toml'),
    }),
  }
}

export const dialectOf = (repo: Repository): (typeof DIALECTS)[keyof typeof DIALECTS] =>
  DIALECTS[repo.optionsOf(settings).dialect]

/** Not a glob, because the board's folder may be absolute, or have brackets in its name. */
export function documentsAt(tree: FileTree, place: string | undefined): Document[] {
  if (place === undefined) return []
  const pattern = new RegExp(`^${place.split('*').map(escapeRegExp).join('[^/]*')}$`)
  const files = tree.filesUnder(dirname(place.replace(/\*.*/, '*')))
  return tree.documentsAt(files.filter((path) => pattern.test(path)))
}

export const boardFiles = memoize((repo: Repository): ReadonlyMap<string, Document> => {
  const { tasks, looseTasks, teams, teamTomls, templates } = placesOf(repo.optionsOf(settings))
  const documents = [tasks, looseTasks, teams, teamTomls, templates].flatMap((place) =>
    documentsAt(repo, place),
  )
  return new Map(documents.map((document) => [document.path, document]))
})
