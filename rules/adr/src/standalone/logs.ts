// Finds decision logs from paths and a few titles, and so cheaply enough to decide whether the preset is on.
import {
  basename,
  dirname,
  Fields,
  groupBy,
  isForeignFolder,
  isWithin,
  joinPath,
  remember,
  selfAndAncestors,
  unique,
  valueAt,
  type Document,
  type FileTree,
} from '@agency-lint/engine/rules'
import { recordsAmong, type RecordFile } from './files.ts'
import { isFurniture, parseName, RECORD_EXTENSION, stemOf, UNREAD_EXTENSION } from './names.ts'
import { unnamedLogs } from './unnamed-logs.ts'

export interface LogFiles {
  folder: string
  /** The file that names the folder, if one does. */
  marker: string | undefined
  /** Whether a name or a marker makes the folder a log, so that any numbered page in it is a record. */
  isNamed: boolean
  files: RecordFile[]
  /** Its records in reStructuredText or AsciiDoc. */
  unread: string[]
}

const ENGLISH =
  /adrs?|decisions|decision-(records|log)|architectur(e|al)-decisions|architectur(e|al)-decision-(records?|logs?)/
/** "Decisions" in other languages, without accents. */
const TRANSLATED = (
  'decisoes decisiones decisioni decizii entscheidungen beslissingen besluiten beslut beslutninger paatokset ' +
  'decyzje rozhodnuti dontesek kararlar keputusan решения рішення 决策 決策 決定 意思決定 결정'
).split(' ')
const LOG_FOLDER = new RegExp(`^[.-]?(${[ENGLISH.source, ...TRANSLATED].join('|')})$`, 'i')
const AGENCY_FOLDERS = ['decisions', 'skills']

const isLogName = (name: string): boolean =>
  LOG_FOLDER.test(
    name
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .normalize()
      .replace(/[_ ]|(?<=[a-z])(?=[A-Z][a-z])/g, '-'),
  )

/** Every log, also one that is yet to get its first record. In the agency layout some folders are spoken for. */
export function findLogs(tree: FileTree, isAgency: boolean): LogFiles[] {
  const skipped = new Map<string, boolean>()
  const isSkipped = (folder: string): boolean =>
    remember(
      skipped,
      folder,
      () => isForeignFolder(folder) || (isAgency && AGENCY_FOLDERS.some((own) => isWithin(folder, own))),
    )
  const documentsAt = (paths: readonly string[]): Document[] =>
    paths.filter((path) => !isSkipped(dirname(path))).flatMap((path) => tree.document(path) ?? [])

  const markers = new Map(
    documentsAt(tree.paths.filter((path) => /(^|\/)\.(adr-dir|log4brains\.yml)$/.test(path))).flatMap(
      (marker) =>
        foldersNamedIn(marker)
          .filter((folder) => tree.hasFolder(folder) && !isSkipped(folder))
          .map((folder) => [folder, marker.path] as const),
    ),
  )
  const roots = new Map<string, string | undefined>()
  const outermostLog = (folder: string): string | undefined =>
    remember(roots, folder, () =>
      [...selfAndAncestors(folder), '.'].findLast((step) => markers.has(step) || isLogName(basename(step))),
    )

  // A record has a number in its name, or is the front page of a folder that has one.
  const numbered = tree.paths.filter(
    (path) =>
      (RECORD_EXTENSION.test(path) || UNREAD_EXTENSION.test(path)) &&
      (/\d/.test(basename(path)) || /\d[^/]*\/(readme|_?index)\.\w+$/i.test(path)) &&
      !isSkipped(dirname(path)),
  )
  const pagesAt = (paths: readonly string[] = []): Document[] =>
    documentsAt(paths.filter((path) => RECORD_EXTENSION.test(path)))
  const byLog = groupBy(numbered, (path) => outermostLog(dirname(path)))
  const started = tree.paths
    .filter((path) => /adr|decision/i.test(path) && RECORD_EXTENSION.test(path) && !isSkipped(dirname(path)))
    .map((path) => outermostLog(dirname(path)))
  const named = unique([...markers.keys(), ...byLog.keys(), ...started])
    .filter((folder) => folder !== undefined)
    .map((folder) => ({
      folder,
      marker: markers.get(folder),
      isNamed: true,
      files: recordsAmong(pagesAt(byLog.get(folder)), folder),
      unread: (byLog.get(folder) ?? []).filter(isUnreadRecord),
    }))
  const known = named.flatMap(({ files }) => files)
  const unnamed = unnamedLogs(tree, pagesAt(byLog.get(undefined)), known)
  return [
    ...named,
    ...unnamed.map(([folder, files]) => ({ folder, marker: undefined, isNamed: false, files, unread: [] })),
  ]
}

function isUnreadRecord(path: string): boolean {
  const name = UNREAD_EXTENSION.test(path) ? parseName(stemOf(path).replace(UNREAD_EXTENSION, '')) : undefined
  return name !== undefined && !isFurniture(name)
}

function foldersNamedIn(marker: Document): string[] {
  const written = marker.format === 'yaml' ? log4brainsFolders(marker) : marker.text.split('\n', 1)
  return written
    .filter((line) => line.trim() !== '')
    .map((line) => joinPath(dirname(marker.path), line.trim()))
}

function log4brainsFolders({ data }: Document): string[] {
  const packages = valueAt(data.root, ['project', 'packages'])
  const holders = [valueAt(data.root, ['project']), ...(packages?.type === 'list' ? packages.items : [])]
  return holders.flatMap((holder) => new Fields(holder).text('adrFolder') ?? [])
}
