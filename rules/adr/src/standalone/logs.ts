// Finds decision logs from paths alone, and so cheaply enough to decide whether the preset is on.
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
  valueAt,
  type Document,
  type FileTree,
} from '@agency-lint/engine/rules'
import { holdsAdr, isFurniture, parseName, RECORD_EXTENSION, stemOf, type RecordName } from './names.ts'

export interface RecordFile {
  document: Document
  name: RecordName
}

interface LogFiles {
  folder: string
  /** The file that names the folder, if one does. */
  marker: string | undefined
  files: RecordFile[]
}

const LOG_FOLDER =
  /^[._]?(adrs?|decisions|decision[-_ ](records|log)|architectur(e|al)[-_ ]decisions|architecture[-_ ]decision[-_ ]records)$/i
const AGENCY_FOLDERS = ['decisions', 'skills']
const LANGUAGE = /\.[a-z]{2}([-_][a-z]{2,4})?$/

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
  const logs = new Map(
    [...markers].map(([folder, marker]): [string, LogFiles] => [folder, { folder, marker, files: [] }]),
  )
  const logAt = (folder: string): LogFiles =>
    remember(logs, folder, () => ({ folder, marker: undefined, files: [] }))

  for (const [folder, paths] of groupBy(
    // Without a marker, a record has one of these words in its path, and most repositories have no such file.
    tree.paths.filter(
      (path) => (markers.size > 0 || /adr|decision/i.test(path)) && RECORD_EXTENSION.test(path),
    ),
    dirname,
  )) {
    if (isSkipped(folder)) continue
    const outermost = [...selfAndAncestors(folder), '.'].findLast(
      (step) => markers.has(step) || LOG_FOLDER.test(basename(step)),
    )
    const files = recordsAmong(
      documentsAt(outermost === undefined ? paths.filter((path) => /adr/i.test(basename(path))) : paths),
    )
    const prefixed = files.filter(({ name }) => holdsAdr(name))
    if (outermost !== undefined) logAt(outermost).files.push(...files)
    else if (prefixed.length >= 2) logAt(folder).files.push(...prefixed)
  }
  return [...logs.values()]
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

/** The records among the files of one folder. */
function recordsAmong(documents: readonly Document[]): RecordFile[] {
  const named = documents.flatMap((document) => {
    const name = parseName(stemOf(document.path))
    return name && !isFurniture(name) ? { document, name, stem: stemOf(document.path).toLowerCase() } : []
  })
  const withSlug = new Set(named.filter(({ name }) => name.slug !== '').map(({ stem }) => stem))
  const isCompanion = ({ name, stem }: (typeof named)[number]): boolean =>
    [...stem.matchAll(name.number === undefined ? /\.(?=.)/g : /[.-](?=.)/g)].some(({ index }) =>
      withSlug.has(stem.slice(0, index)),
    )

  // Of a record that exists in translations only, one stands for all.
  const versions = groupBy(
    named.filter((file) => !isCompanion(file)),
    ({ stem }) => stem.replace(LANGUAGE, ''),
  )
  return [...versions].flatMap(([original, files]) => {
    const { stem: chosen } =
      files.find(({ stem }) => stem === original) ??
      files.find(({ stem }) => stem === `${original}.en`) ??
      files[0] ??
      {}
    return files.filter(({ stem }) => stem === chosen).map(({ document, name }) => ({ document, name }))
  })
}
