// Friction logs as entries, which is how other packs learn their levels.
import {
  defineQuery,
  dirname,
  findFences,
  fromPlain,
  type Document,
  type Entry,
  type ParsedEntry,
  whyLocked,
  type Repository,
} from '@agency-lint/engine/rules'
import { declaredLevel, firstToken, proseLines } from './levels.ts'

export const LOG_KIND = 'friction-log'

interface Log {
  declared?: number
  /** The declared level, else the first that the file mentions. */
  level?: number
  bodyMentionsLevel: boolean
}

const LOG = defineQuery('friction/log', (content): Log => {
  const { text } = content
  const declared = declaredLevel([...proseLines(content)])
  return {
    declared,
    level: declared ?? firstToken(text),
    bodyMentionsLevel: firstToken(text.slice(findFences(text)?.blockEnd)) !== undefined,
  }
})

export const logIn = (document: Document): Log => document.read(LOG)

/** The `read` of the kind: one entry, with a `level` such as `FL1` if the log has one. */
export function readLog(document: Document): ParsedEntry[] {
  const { level } = logIn(document)
  return [{ value: fromPlain({ level: level === undefined ? undefined : `FL${level}` }) }]
}

/** The logs that stand beside the tasks that are `wanted`. */
export const logsOfTasks = (repo: Repository, wanted: (task: Entry) => boolean): Document[] =>
  repo
    .entries('task')
    .filter(wanted)
    .flatMap((task) => repo.document(`${dirname(task.path)}/friction-log.md`) ?? [])

/** The task's or workspace's own folder. */
export const folderOfLog = (path: string): string => path.split('/', 2).join('/')

/** The log of research that was closed at the base. An edit to it would be a finding. */
export const isSealed = (path: string, { base }: Repository): boolean =>
  base !== undefined && whyLocked(base, path, { type: 'fix' }) !== undefined
