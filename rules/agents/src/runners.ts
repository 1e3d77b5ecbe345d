// The programs that run a project's own scripts, and where each finds them defined.
import {
  basename,
  defineQuery,
  dirname,
  Fields,
  fnmatch,
  isForeignFolder,
  memoize,
  unique,
  type CachedQuery,
  type Repository,
} from '@agency-lint/engine/rules'

export type RunnerName = 'npm' | 'make' | 'just'

interface Runner {
  /** Its command, whose one group is the name. */
  form: RegExp
  /** The names of the files that define its scripts. */
  files: RegExp
  /** For messages. */
  label: string
  /** The names, as patterns in which `*` is any text. Absent if the file does not tell them all. */
  names: CachedQuery<string[] | undefined>
  /** Whether the name need not be defined, given the command and the text of the agent's file. */
  isExcused?: (name: string, command: string, text: string) => boolean
}

const NAME = String.raw`([A-Za-z][\w:-]*)(?!\S)`
const form = (start: string): RegExp => new RegExp(`^(?:${start}) ${NAME}`)

/** Targets, recipes and variables alike, since to tell them apart would take the program itself. */
const wordsAtMargin = (text: string): string[] =>
  (
    text
      .replaceAll('\\\n', ' ')
      .replaceAll('\\:', ':')
      .match(/^[^\s#].*/gm) ?? []
  ).flatMap((line) => [
    ...line.split(/[\s:=@]+/),
    ...line.split(/[\s=@]+/).map((word) => word.replace(/:+$/, '')),
  ])

const only = (pattern: RegExp, words: string[]): string[] =>
  unique(words).filter((word) => pattern.test(word))

/** Rules come from a file that only make can find. */
const COMPUTED_INCLUDE = /^ *[-s]?include\s(?!.*(?:env|\.d\b|deps)).*\$/im
/** As in `test-$(1):` and `$(addprefix test-,$(SHELLS))`, which stand for many targets. */
const withWildcards = (makefile: string): string =>
  makefile
    .replace(/\$[({]add(pre|suf)fix\s+([\w-]+)\s*,/g, (_, end, part) =>
      end === 'pre' ? ` ${part}% ` : ` %${part} `,
    )
    .replace(/(?<=[\w-])\$[({]\w+[)}]|\$[({]\w+[)}](?=-)/g, '%')
    .replace(/(?<=[,=])[\w-]*%[\w-]*(?=[,)}])/g, ' $& ')

export const RUNNERS: Readonly<Record<RunnerName, Runner>> = {
  npm: {
    // Without `run`, or with yarn and bun, a name may be that of a program, unless it has a colon.
    form: form(String.raw`p?npm run|(?:pnpm|yarn|yarn run|bun run)(?= \S*:)`),
    files: /^package\.json$/,
    label: 'package.json has the script',
    names: defineQuery('agents/package-scripts', ({ data, fields }) =>
      data.problem ? undefined : new Fields(fields.get('scripts')?.value).all.map(({ key }) => key),
    ),
    // A file that shows the script's definition speaks of a project that is to have it.
    isExcused: (name, command, text) => command.includes('--if-present') || text.includes(`"${name}":`),
  },
  make: {
    form: form('make'),
    // With the parts that one may include, such as `Makefile.docker`.
    files: /(?:^|\.)(?:GNU)?makefile(?:\.|$)|\.(?:mk|make?)$/i,
    label: 'Makefile has the target',
    names: defineQuery('agents/make-targets', ({ text }) =>
      COMPUTED_INCLUDE.test(text)
        ? undefined
        : only(/^[\w:%-]+$/, wordsAtMargin(withWildcards(text))).map((word) => word.replaceAll('%', '*')),
    ),
  },
  just: {
    form: form('just'),
    files: /^(?:[Jj]ustfile|\.justfile|.*\.just)$/,
    label: 'justfile has the recipe',
    names: defineQuery('agents/just-recipes', ({ text }) => only(/^[\w:-]+$/, wordsAtMargin(text))),
    // The recipe of a module is defined without the module's name.
    isExcused: (name) => name.includes('::'),
  },
}

/** All that the repository defines for a runner. Absent where there is no such file, or one does not tell. */
export const definedIn = memoize((repo: Repository) =>
  memoize(({ files, names }: Runner): string[] | undefined => {
    const defined = repo.paths
      .filter((path) => files.test(basename(path)))
      .flatMap((path) => {
        const document = repo.document(path)
        const own = document && !document.problem ? document.read(names) : undefined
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
