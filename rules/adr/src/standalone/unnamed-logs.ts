// Logs that neither a folder's name nor a marker gives away.
import { dirname, groupBy, unique, type Document, type FileTree } from '@agency-lint/engine/rules'
import { FACTS } from './facts.ts'
import { decides, namedAmong, OPENING, type RecordFile } from './files.ts'
import { holdsAdr, withoutZeros } from './names.ts'
import { shareOneRun } from './runs.ts'

const ROOT_TEMPLATE = /^(?=.*template)(?=.*(\b|_)(m?adrs?|decisions?)(\b|_)).*\.md$/i
/** `ADR 7: …`, `7. ADR: …` and `… (ADR)`, unlike "How we write an ADR". */
const ADR_TITLE = /(?:^|[^\p{L} ] ?)ADR(?!\p{L})[- #]*(\d*)/u

/** The records among `pages`, which lie in no log so far, by the folder of their log. `known` are the other logs' records. */
export function unnamedLogs(
  tree: FileTree,
  pages: readonly Document[],
  known: readonly RecordFile[],
): [string, RecordFile[]][] {
  const folders = [...groupBy(pages, ({ path }) => dirname(path)).values()].map(namedAmong)
  const isFiledBySubject =
    known.length === 0 && folders.some(({ length }) => length > 0) && isAboutDecisions(tree)
  const stating = isFiledBySubject ? folders.flat().filter(({ document }) => document.read(FACTS).status) : []
  const numbers = new Set(known.map(({ name }) => name.number))
  const declared = folders.map(callingThemselvesAdr).filter((files) => !areAbout(numbers, files))
  if (stating.length > 0) return [['.', unique([...stating, ...declared.flat()])]]

  // Folders side by side whose numbers interleave are the subjects of one log.
  return [...groupBy(declared.flat(), ({ folder }) => dirname(folder))].flatMap(([parent, files]) => {
    const subjects = [...groupBy(files, ({ folder }) => folder)]
    const isOneLog =
      subjects.length > 1 &&
      unique(files.map(({ name }) => name.series)).length === 1 &&
      files.every(({ name }) => name.number !== undefined) &&
      shareOneRun(files)
    return isOneLog ? [[parent, files] as [string, RecordFile[]]] : subjects
  })
}

/** Whether the root has a template for records, or a readme whose title ends in their name. */
const isAboutDecisions = (tree: FileTree): boolean =>
  tree
    .filesIn('.')
    .some(
      (path) =>
        ROOT_TEMPLATE.test(path) ||
        (/^readme\.md$/i.test(path) &&
          /decision[- ](records|log)\W*(ADRs?\W*)?$/i.test(tree.document(path)?.read(OPENING) ?? '')),
    )

/** None, unless two of one folder's files do. */
function callingThemselvesAdr(files: readonly RecordFile[]): RecordFile[] {
  if (files.length < 2) return []
  // `task-12-adr-7-review.md` is about a record.
  const prefixed = files.filter(({ name }) => holdsAdr(name) && !/\b\d+\b/.test(name.series))
  const titled = files.flatMap((file) => {
    const { name, document } = file
    const digits = name.number && !holdsAdr(name) ? ADR_TITLE.exec(document.read(OPENING))?.[1] : undefined
    return digits === undefined ? [] : { file, fits: digits === '' || withoutZeros(digits) === name.number }
  })
  // Titles that all have other numbers than their files cite records.
  const isLog = prefixed.length + titled.filter(({ fits }) => fits).length >= 2
  return isLog ? [...prefixed, ...titled.map(({ file }) => file)] : []
}

/** Reviews and plans are named after the records of another log, and decide nothing. */
function areAbout(numbers: ReadonlySet<string | undefined>, files: readonly RecordFile[]): boolean {
  const most = (test: (file: RecordFile) => boolean): boolean => files.filter(test).length > files.length / 2
  return (
    most(({ name }) => name.number !== undefined && numbers.has(name.number)) &&
    !most(({ document }) => decides(document))
  )
}
