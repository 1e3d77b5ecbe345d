// The records of all logs, each with what it says of itself.
import { dirname, memoize, relativePath, type Repository } from '@agency-lint/engine/rules'
import { FACTS, type Facts } from './facts.ts'
import { findLogs, type RecordFile } from './logs.ts'

export const STANDALONE_KIND = 'decision-record'

export interface Log {
  folder: string
  marker: string | undefined
  records: DecisionRecord[]
}

export interface DecisionRecord extends RecordFile, Facts {
  path: string
  /** The log's folder, or one below it. */
  folder: string
  log: Log
}

/** Those that have no record yet included. None unless the preset is on. */
export const logsOf = memoize((repo: Repository): Log[] => {
  const { presets } = repo.policy
  return (presets.has('adr') ? findLogs(repo, presets.has('agency')) : []).map(
    ({ folder, marker, files }) => {
      const log: Log = { folder, marker, records: [] }
      log.records = files.map((file) => {
        const { path } = file.document
        return { ...file, ...file.document.read(FACTS), path, folder: dirname(path), log }
      })
      return log
    },
  )
})

const recordsByPath = memoize(
  (repo: Repository) =>
    new Map(logsOf(repo).flatMap(({ records }) => records.map((record) => [record.path, record]))),
)

export const standaloneRecords = (repo: Repository): DecisionRecord[] => [...recordsByPath(repo).values()]

export const standaloneRecordAt = (repo: Repository, path: string): DecisionRecord | undefined =>
  recordsByPath(repo).get(path)

/** Whether what it says holds, or once did. */
export const isLive = ({ status }: DecisionRecord): boolean =>
  status?.class !== 'proposed' && status?.class !== 'rejected'

/** How a message on one record, or on its index, names another. */
export const pathFrom = (reader: { path: string }, { path }: { path: string }): string =>
  relativePath(dirname(reader.path), path)
