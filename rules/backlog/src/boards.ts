// A board's settings, and the ids that it has given out.
import {
  basename,
  dirname,
  escapeRegExp,
  isWithin,
  memoize,
  once,
  type Repository,
} from '@agency-lint/engine/rules'
import { boardConfigs } from './find.ts'

export interface Board {
  folder: string
  statuses: string[]
  /** The id that a value is, in the form in which ids are compared. */
  idOf: (value: string) => string | undefined
  /** The same for the id that a file's or folder's name starts with. */
  idInName: (path: string) => string | undefined
  /** Those of all its files and folders, the archive's included. */
  knownIds: () => ReadonlySet<string | undefined>
}

const NUMBERS = String.raw`\d+(?:\.\d+)*`

/** Neither the prefix nor leading zeros count. */
export const numbersOf = (id: string): string =>
  /(?:^|-)([\d.]+)$/.exec(id.trim())?.[1]?.replace(/(?<!\d)0+(?=\d)/g, '') ?? id

/** One whose config cannot be read has an unknown prefix, and is left alone. */
export const boardsOf = memoize((repo: Repository): Board[] =>
  boardConfigs(repo)
    .filter(({ problem, data }) => !problem && !data.problem)
    .map(({ path, fields }) => {
      const folder = dirname(path)
      const prefix = `(?:${escapeRegExp(fields.text('task_prefix') ?? 'task')}|task)-`
      const finder = (pattern: RegExp) => (text: string) => {
        const id = pattern.exec(text.trim())?.[0]
        return id === undefined ? undefined : numbersOf(id)
      }
      const idOf = finder(new RegExp(`^(?:${prefix})?${NUMBERS}$`, 'i'))
      const idAtStart = finder(new RegExp(`^${prefix}${NUMBERS}`, 'i'))
      const idInName = (file: string): string | undefined => idAtStart(basename(file))
      const idsOf = (file: string): (string | undefined)[] => [
        ...file.slice(folder.length).split('/').map(idAtStart),
        file.endsWith('.md') ? idOf(repo.document(file)?.fields.text('id') ?? '') : undefined,
      ]
      const knownIds = once(() => new Set(repo.filesUnder(folder).flatMap(idsOf)))
      return { folder, statuses: fields.list('statuses'), idOf, idInName, knownIds }
    }),
)

/** The board that `path` is a task of, by its place. */
export const boardAround = (path: string, repo: Repository): Board | undefined =>
  boardsOf(repo).findLast(
    ({ folder }) => isWithin(path, `${folder}/tasks`) || isWithin(path, `${folder}/completed`),
  )

export const isOpen = (path: string, { folder }: Board): boolean => isWithin(path, `${folder}/tasks`)
