// Finds decision logs. This decides whether the preset is on in every run, so names come first and files are opened last.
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
import { recordsAmong, withoutAmendments, type RecordFile } from './files.ts'
import { isIndexOrTemplate, parseName, RECORD_EXTENSION, stemOf, UNREAD_EXTENSION } from './names.ts'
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
  /((architectur(e|al)|arch|design|engineering|project|tech(nical)?)-)?(adrs?(-(logs?|records))?|decisions|decision-(records?|logs?))/
/** "Decisions" in other languages, without accents. */
const TRANSLATED = (
  'decisoes decisiones decisioni decizii entscheidungen beslissingen besluiten beslut beslutninger paatokset ' +
  'decyzje rozhodnuti dontesek kararlar keputusan решения рішення 决策 決策 決定 意思決定 결정'
).split(' ')
const LOG_FOLDER = new RegExp(`^(?:[.-]|\\d+[.-]+)?(${[ENGLISH.source, ...TRANSLATED].join('|')})$`, 'i')
const AGENCY_FOLDERS = ['decisions', 'skills']

const isLogName = (name: string): boolean =>
  LOG_FOLDER.test(
    (/^[ -~]*$/.test(name) ? name : name.normalize('NFD').replace(/\p{M}/gu, '').normalize()).replace(
      /[_ ]|(?<=[a-z])(?=[A-Z][a-z])/g,
      '-',
    ),
  )

const MARKERS = ['.adr-dir', '.log4brains.yml']
/** The only files that can matter. */
const PAGE_OR_MARKER = /\.(md|mdx|markdown|rst|adoc|asciidoc|adr-dir|log4brains\.yml)$/i
/** A record has a number in its name, or is the front page of a folder that has one. */
const NUMBERED = /\d[^/]*(\/(readme|_?index)\.\w+)?$/i

/** Every log, also one that is yet to get its first record. In the agency layout some folders are spoken for. */
export function findLogs(tree: FileTree, isAgency: boolean): LogFiles[] {
  const folders = [
    ...groupBy(
      tree.paths.filter((path) => PAGE_OR_MARKER.test(path)),
      dirname,
    ),
  ]
  const isSkipped = (folder: string): boolean =>
    isForeignFolder(folder) || (isAgency && AGENCY_FOLDERS.some((own) => isWithin(folder, own)))
  const paths = new Map(folders.filter(([folder]) => !isSkipped(folder)))
  const markers = new Map(
    [...paths.values()]
      .flat()
      .filter((path) => MARKERS.includes(basename(path)))
      .flatMap((path) => foldersNamedIn(tree.document(path)).map((folder) => [folder, path] as const))
      .filter(([folder]) => tree.hasFolder(folder) && !isSkipped(folder)),
  )
  const names = new Map<string, boolean>()
  const isLog = (folder: string): boolean =>
    markers.has(folder) ||
    // A skill for writing records is often named after them.
    (remember(names, basename(folder), () => isLogName(basename(folder))) &&
      !tree.hasFile(`${folder}/SKILL.md`))
  const byLog = groupBy(paths.keys(), (folder) => [...selfAndAncestors(folder), '.'].findLast(isLog))
  const numberedIn = (log: string | undefined): string[] =>
    (byLog.get(log) ?? []).flatMap((folder) => paths.get(folder) ?? []).filter((path) => NUMBERED.test(path))
  const pagesAmong = (some: readonly string[]): string[] => some.filter((path) => RECORD_EXTENSION.test(path))

  const named = unique([...markers.keys(), ...byLog.keys()])
    .filter((folder) => folder !== undefined)
    .map((folder) => ({
      folder,
      marker: markers.get(folder),
      isNamed: true,
      files: recordsAmong(tree.documentsAt(pagesAmong(numberedIn(folder))), folder),
      unread: numberedIn(folder).filter(isUnreadRecord),
    }))
  const known = named.flatMap(({ files }) => files)
  const unnamed = unnamedLogs(tree, pagesAmong(numberedIn(undefined)), known)
  return [
    ...named,
    ...unnamed.map(([folder, files]) => ({
      folder,
      marker: undefined,
      isNamed: false,
      files: withoutAmendments(files, folder),
      unread: [],
    })),
  ]
}

function isUnreadRecord(path: string): boolean {
  const name = UNREAD_EXTENSION.test(path) ? parseName(stemOf(path).replace(UNREAD_EXTENSION, '')) : undefined
  return name !== undefined && !isIndexOrTemplate(name)
}

function foldersNamedIn(marker: Document | undefined): string[] {
  if (!marker) return []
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
