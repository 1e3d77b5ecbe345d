// Logs that neither a folder's name nor a marker gives away.
import { dirname, groupBy, unique, type FileTree } from '@agency-lint/engine/rules'
import { FACTS } from './facts.ts'
import { decides, namedAmong, OPENING, type RecordFile } from './files.ts'
import { hasAdrPrefix, isCoded, withoutZeros } from './names.ts'
import { shareOneRun } from './runs.ts'

const ROOT_TEMPLATE = /^(?=.*template)(?=.*(\b|_)(m?adrs?|decisions?)(\b|_)).*\.md$/i
/** `ADR 7: …`, `7. ADR: …` and `… (ADR)`, unlike "How we write an ADR". */
const ADR_TITLE = /(?:^|[^\p{L} ] ?)ADR(?!\p{L})[- #]*(\d*)/u

/** What is worth opening: a name that says so, or is numbered as records are, unlike `01-install.md` and a dated post. */
const LIKELY_NAME =
  /(?:adr|decision)[^/]*$|(?:^|\/)(?!(?:19|20)\d\d)\d{3,5}\D[^/]*$|(?:architecture|design|decision|\badr)[^/]*\/\d\d?\D[^/]*$/i

/** The records among `pages`, which lie in no log so far, by the folder of their log. `known` are the other logs' records. */
export function unnamedLogs(
  tree: FileTree,
  pages: readonly string[],
  known: readonly RecordFile[],
): [string, RecordFile[]][] {
  const likely = pages.filter((path) => LIKELY_NAME.test(path))
  const isFiledBySubject =
    known.length === 0 &&
    (tree.filesIn('.').some((path) => ROOT_TEMPLATE.test(path)) ||
      (likely.length > 1 && hasReadmeOfLog(tree)))
  const folders = [...groupBy(isFiledBySubject ? pages : likely, dirname).values()].map((paths) =>
    namedAmong(tree.documentsAt(paths)).filter(({ name }) => !isCoded(name)),
  )
  const stating = isFiledBySubject ? folders.flat().filter(({ document }) => document.read(FACTS).status) : []
  // Beside a log, the reviews and plans that are named after its records decide nothing.
  const declared = folders
    .map(callingThemselvesAdr)
    .filter(
      (files) =>
        known.length === 0 || files.filter(({ document }) => decides(document)).length > files.length / 2,
    )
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

const hasReadmeOfLog = (tree: FileTree): boolean =>
  tree
    .filesIn('.')
    .filter((path) => /^readme\.md$/i.test(path))
    .some((path) =>
      /decision[- ](records|log)\W*(ADRs?\W*)?$/i.test(tree.document(path)?.read(OPENING) ?? ''),
    )

/** None, unless two of one folder's files do. */
function callingThemselvesAdr(files: readonly RecordFile[]): RecordFile[] {
  if (files.length < 2) return []
  // `task-12-adr-7-review.md` is about a record.
  const prefixed = files.filter(({ name }) => hasAdrPrefix(name) && !/\b\d+\b/.test(name.series))
  const others = files.filter(({ name }) => name.number && !hasAdrPrefix(name))
  const digitsInTitle = ({ document }: RecordFile): string | undefined =>
    ADR_TITLE.exec(document.read(OPENING))?.[1]
  // Two files tell whether the others are worth opening.
  const samples = [others[0], others[others.length >> 1]]
  const isLikely = prefixed.length > 0 || samples.some((file) => file && digitsInTitle(file) !== undefined)
  const titled = (isLikely ? others : []).flatMap((file) => {
    const digits = digitsInTitle(file)
    return digits === undefined
      ? []
      : { file, fits: digits === '' || withoutZeros(digits) === file.name.number }
  })
  // Titles that all have other numbers than their files cite records.
  const isLog = prefixed.length + titled.filter(({ fits }) => fits).length >= 2
  return isLog ? [...prefixed, ...titled.map(({ file }) => file)] : []
}
