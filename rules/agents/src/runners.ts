// The programs that run a project's own scripts, and where each finds them defined.
import {
  basename,
  defineQuery,
  dirname,
  Fields,
  fnmatch,
  isForeignFolder,
  memoize,
  type CachedQuery,
  type Repository,
} from '@agency-lint/engine/rules'

export interface Runner {
  /** The forms of its command. The last group is the name. */
  forms: readonly RegExp[]
  /** The names of the files that define its scripts. */
  files: RegExp
  /** For messages. */
  label: string
  /** The names, as patterns in which `*` is any text. Absent if the file cannot be parsed. */
  names: CachedQuery<string[] | undefined>
}

const NAME = String.raw`([A-Za-z][\w:-]*)(?!\S)`
const form = (start: string): RegExp => new RegExp(`^${start} ${NAME}`)

/** Targets, recipes and variables alike, since to tell them apart would take the program itself. */
const wordsAtMargin = (text: string): string[] =>
  (text.replaceAll('\\:', ':').match(/^[^\s#].*/gm) ?? []).flatMap((line) => [
    ...line.split(/[\s:=@]+/),
    ...line.split(/[\s=@]+/).map((word) => word.replace(/:+$/, '')),
  ])

const only = (pattern: RegExp, words: string[]): string[] =>
  [...new Set(words)].filter((word) => pattern.test(word))

export const PACKAGE_MANAGER: Runner = {
  // Without `run`, or with yarn and bun, a name may be that of a program, unless it has a colon.
  forms: [form('p?npm run'), form(String.raw`(?:pnpm|yarn|yarn run|bun run)(?= \S*:)`)],
  files: /^package\.json$/,
  label: 'package.json has the script',
  names: defineQuery('agents/package-scripts', ({ data, fields }) =>
    data.problem ? undefined : new Fields(fields.get('scripts')?.value).all.map(({ key }) => key),
  ),
}

export const RUNNERS: readonly Runner[] = [
  PACKAGE_MANAGER,
  {
    forms: [form('make')],
    // With the parts that one may include, such as `Makefile.docker`.
    files: /(?:^|\.)(?:GNU)?makefile(?:\.|$)|\.(?:mk|make?)$/i,
    label: 'Makefile has the target',
    names: defineQuery('agents/make-targets', ({ text }) =>
      only(/^[\w:%-]+$/, wordsAtMargin(text)).map((word) => word.replace('%', '*')),
    ),
  },
  {
    forms: [form('just')],
    files: /^(?:[Jj]ustfile|\.justfile|.*\.just)$/,
    label: 'justfile has the recipe',
    names: defineQuery('agents/just-recipes', ({ text }) => only(/^[\w:-]+$/, wordsAtMargin(text))),
  },
]

/** All that the repository defines for a runner. Absent where there is no such file, or one cannot be read. */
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
