// Plans a new decision record: chooses the log, and leaves the rest to its layout.
import {
  basename,
  dirname,
  isForeignFolder,
  isWithin,
  KEBAB_CASE,
  leavesRoot,
  listOf,
  quote,
  unique,
  UserError,
  type Command,
  type Exists,
  type Repository,
} from '@agency-lint/engine'
import { AGENCY_FOLDER, agencyRecords } from '../agency/records.ts'
import { FACTS } from '../standalone/facts.ts'
import { decides } from '../standalone/files.ts'
import { RECORD_EXTENSION } from '../standalone/names.ts'
import { DEFAULT_LOG, logsOf, unreadLogs, type Log } from '../standalone/records.ts'
import type { Draft, PlannedRecord } from './draft.ts'
import { startAgencyRecord } from './new-agency.ts'
import { startStandaloneRecord } from './new-standalone.ts'

/** These tell how to write a record, or are the plans of some tool. */
const NOT_A_LOG = /template|(^|\/)(\.[^/]+|skills|specs|openspec)\//i

export const newCommand: Command<Draft & { log?: string }> = {
  sub: { name: 'adr', description: 'Start a decision record' },
  options: [
    { flags: '--slug <slug>', description: 'the words of its file name, joined by hyphens', required: true },
    { flags: '--summary <text>', description: 'what is decided; it becomes the title', required: true },
    { flags: '--supersedes <id>', description: 'the record that it replaces, by number or file name' },
    { flags: '--log <dir>', description: 'the folder to put it in, where there are several logs' },
    'project',
  ],
  also: ['adr'],
  writes: () => true,
  run({ repo, flags, root, pathOf, exists }) {
    const folder = flags.log === undefined ? undefined : pathOf(flags.log)
    if (folder !== undefined && leavesRoot(folder))
      throw new UserError(`--log lies outside the root, ${root}`)
    const { path, plan, note } = planRecord(repo, flags, folder, exists)
    return { plan, notes: [`created ${path}`, ...(note ? [note] : [])] }
  },
}

/** Without `given`, the folder is that of the only log. */
function planRecord(
  repo: Repository,
  draft: Draft,
  given: string | undefined,
  exists: Exists,
): PlannedRecord {
  if (!KEBAB_CASE.test(draft.slug))
    throw new UserError(
      `--slug is ${quote(draft.slug)}; it must be words of lower-case letters and digits, joined by hyphens`,
    )
  if (draft.summary.trim() === '')
    throw new UserError('--summary is empty; say in a few words what is decided')

  const folder = given ?? onlyLog(repo)
  const [log = { folder, marker: undefined, isNamed: false, unread: [], records: [] }] = logsOf(repo)
    .filter((candidate) => isWithin(folder, candidate.folder))
    .sort((a, b) => b.folder.length - a.folder.length)
  if (unreadLogs(repo).includes(log) && given === undefined)
    throw new UserError(
      `the log in ${folder} is in reStructuredText or AsciiDoc; copy one of its records, or add one in Markdown with --log ${folder}`,
    )
  const isAgency = folder === AGENCY_FOLDER && repo.policy.presets.has('agency')
  const started = isAgency ? startAgencyRecord(repo, draft) : startStandaloneRecord(repo, log, folder, draft)
  if (exists(started.path)) throw new UserError(`${started.path} exists; choose another slug`, 4)
  return started
}

/** A log that has records goes before one that is only set up. */
function onlyLog(repo: Repository): string {
  const logs = logsOf(repo).filter(({ folder }) => !repo.policy.ignores(folder))
  const likeliestFirst = [
    [...(agencyRecords(repo).length > 0 ? [AGENCY_FOLDER] : []), ...logs.flatMap(foldersToWriteIn)],
    repo.policy.presets.has('agency') ? [AGENCY_FOLDER] : [],
    unreadLogs(repo).map(({ folder }) => folder),
    logs.flatMap(({ folder, marker }) => (marker !== undefined || hasNoPages(folder, repo) ? folder : [])),
  ]
  const folders = likeliestFirst.find(({ length }) => length > 0) ?? []
  if (folders.length > 1)
    throw new UserError(`there are several decision logs; choose with --log ${listOf(folders, 'or')}`)
  return folders[0] ?? firstLog(repo)
}

const hasNoPages = (folder: string, repo: Repository): boolean =>
  repo
    .filesIn(folder)
    .every((path) => !RECORD_EXTENSION.test(path) || /readme|index|template/i.test(basename(path)))

/** A second log beside one that was not recognised would split the team's decisions. */
function firstLog(repo: Repository): string {
  const suspect = repo.paths.find((path) => isSuspect(path, repo))
  if (suspect === undefined) return DEFAULT_LOG
  throw new UserError(
    `${suspect} seems to hold decisions, but no log was found; if your records are numbered, write their folder into .adr-dir, or else start a log with --log ${DEFAULT_LOG}`,
  )
}

function isSuspect(path: string, repo: Repository): boolean {
  if (!RECORD_EXTENSION.test(path) || isForeignFolder(dirname(path)) || NOT_A_LOG.test(path)) return false
  const document = repo.policy.ignores(path) ? undefined : repo.document(path)
  if (!document) return false
  return (
    /(^|[^a-z])(adrs?|decis(ions|iones|ioni|[oõ]es)|entscheidungen|decision[-_ ](log|record)s?)([^a-z]|$)/i.test(
      path,
    ) ||
    (/\d/.test(basename(path)) && decides(document) && document.read(FACTS).status !== undefined)
  )
}

/** Where the log's own folder is only what its subjects have in common, a record belongs in one of those. */
function foldersToWriteIn({ folder, isNamed, records }: Log): string[] {
  const folders = unique(records.map((record) => record.folder))
  return folders.length > 0 && (isNamed || folders.includes(folder)) ? [folder] : folders
}
