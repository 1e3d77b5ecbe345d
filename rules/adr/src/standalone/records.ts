// The records of all logs, each with what it says of itself.
import { dirname, groupBy, memoize, relativePath, type Repository } from '@agency-lint/engine/rules'
import { FACTS, type Facts } from './facts.ts'
import type { RecordFile } from './files.ts'
import { findLogs, type LogFiles } from './logs.ts'
import { shareOneRun } from './runs.ts'

export const STANDALONE_KIND = 'decision-record'

/** Where a repository that has no log gets its first. */
export const DEFAULT_LOG = 'docs/adr'

export interface Log extends Omit<LogFiles, 'files'> {
  records: DecisionRecord[]
}

export interface DecisionRecord extends RecordFile, Facts {
  path: string
  /** The folder in which its number is to be unique: that of the log, or its own. */
  run: string
  log: Log
}

/** Those that have no record yet included. None unless the preset is on. */
export const logsOf = memoize((repo: Repository): Log[] => {
  const { presets } = repo.policy
  return (presets.has('adr') ? findLogs(repo, presets.has('agency')) : []).map(({ files, ...rest }) => {
    const log: Log = { ...rest, records: [] }
    log.records = [...groupBy(files, ({ name }) => name.series).values()].flatMap((series) => {
      const isShared = shareOneRun(series)
      return series.map(({ document, ...file }) => {
        const run = isShared ? log.folder : file.folder
        return { ...file, ...document.read(FACTS), document, path: document.path, run, log }
      })
    })
    return log
  })
})

/** Those that are kept in a format other than Markdown. */
export const unreadLogs = (repo: Repository): Log[] =>
  logsOf(repo).filter(
    ({ folder, records, unread }) => unread.length > records.length && !repo.policy.ignores(folder),
  )

const recordsByPath = memoize(
  (repo: Repository) =>
    new Map(logsOf(repo).flatMap(({ records }) => records.map((record) => [record.path, record]))),
)

export const standaloneRecords = (repo: Repository): DecisionRecord[] => [...recordsByPath(repo).values()]

export const standaloneRecordAt = (repo: Repository, path: string): DecisionRecord | undefined =>
  recordsByPath(repo).get(path)

const recordsByHome = memoize((repo: Repository) => groupBy(standaloneRecords(repo), ({ home }) => home))

/** The record that has `folder` to itself. */
export function recordOwning(repo: Repository, folder: string): DecisionRecord | undefined {
  const [only, another] = recordsByHome(repo).get(folder) ?? []
  return another ? undefined : only
}

/** Whether what it says holds, or once did. */
export const isLive = ({ status }: DecisionRecord): boolean =>
  status?.class !== 'proposed' && status?.class !== 'rejected'

/** How a message on one record, or on its index, names another. */
export const pathFrom = (reader: { path: string }, { path }: { path: string }): string =>
  relativePath(dirname(reader.path), path)
