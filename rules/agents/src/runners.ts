// The programs that run a project's own scripts, and where each finds them defined.
import {
  basename,
  defineQuery,
  dirname,
  Fields,
  fnmatch,
  isForeignFolder,
  joinPath,
  leavesRoot,
  memoize,
  type CachedQuery,
  type Repository,
} from '@agency-lint/engine/rules'
import { startsOf } from './paths.ts'
import { justRecipes, makeTargets, type Definitions } from './recipes.ts'

export type RunnerName = 'npm' | 'make' | 'just'

interface Runner {
  /** Its command, whose one group is the name. */
  form: RegExp
  /** The names of the files that define its scripts. */
  files: RegExp
  /** For messages. */
  label: string
  /** Absent if the file does not tell them all. */
  definitions: CachedQuery<Definitions | undefined>
  /** Whether the name need not be defined, given the command and the text of the agent's file. */
  isExcused?: (name: string, command: string, text: string) => boolean
}

const NAME = String.raw`([A-Za-z][\w:-]*)(?!\S)`
const form = (start: string): RegExp => new RegExp(`^(?:${start}) ${NAME}`)

export const RUNNERS: Readonly<Record<RunnerName, Runner>> = {
  npm: {
    // Without `run`, or with yarn and bun, a name may be that of a program, unless it has a colon.
    form: form(String.raw`p?npm run|(?:pnpm|yarn|yarn run|bun run)(?= \S*:)`),
    files: /^package\.json$/,
    label: 'package.json has the script',
    definitions: defineQuery('agents/package-scripts', ({ data, fields }) =>
      data.problem
        ? undefined
        : { names: new Fields(fields.get('scripts')?.value).all.map(({ key }) => key), includes: [] },
    ),
    // A file that shows the script's definition speaks of a project that is to have it.
    isExcused: (name, command, text) => command.includes('--if-present') || text.includes(`"${name}":`),
  },
  make: {
    form: form('make'),
    // With the parts that one may include, such as `Makefile.docker`.
    files: /(?:^|\.)(?:GNU)?makefile(?:\.|$)|\.(?:mk|make?)$/i,
    label: 'Makefile has the target',
    definitions: defineQuery('agents/make-targets', ({ text }) => makeTargets(text)),
  },
  just: {
    form: form('just'),
    files: /^(?:[Jj]ustfile|\.justfile|.*\.just)$/,
    label: 'justfile has the recipe',
    definitions: defineQuery('agents/just-recipes', ({ text }) => justRecipes(text)),
    // The recipe of a module is defined without the module's name.
    isExcused: (name) => name.includes('::'),
  },
}

/** Absent unless the file tells its names, and all that it includes is read too. */
function namesIn(path: string, { files, definitions }: Runner, repo: Repository): string[] | undefined {
  const document = repo.document(path)
  const own = document && !document.problem ? document.read(definitions) : undefined
  const isRead = (include: string): boolean =>
    startsOf(path)
      .map((start) => joinPath(start, include))
      .filter((target) => !leavesRoot(target))
      .flatMap((target) => (target.includes('*') ? repo.glob(target) : target))
      .some((target) => repo.hasFile(target) && files.test(basename(target)))
  return own?.includes.every(isRead) ? own.names : undefined
}

/** All that the repository defines for a runner. Absent where there is no such file, or one does not tell. */
export const definedIn = memoize((repo: Repository) =>
  memoize((runner: Runner): string[] | undefined => {
    const defined = repo.paths
      .filter((path) => runner.files.test(basename(path)))
      .flatMap((path) => {
        const own = namesIn(path, runner, repo)
        // Test data is often broken on purpose.
        return own || !isForeignFolder(dirname(path)) ? [own] : []
      })
    return defined.length === 0 || defined.includes(undefined)
      ? undefined
      : defined.flatMap((own) => own ?? [])
  }),
)

export const isAmong = (name: string, patterns: readonly string[]): boolean =>
  patterns.some((pattern) => pattern === name || (pattern.includes('*') && fnmatch(pattern)(name)))
