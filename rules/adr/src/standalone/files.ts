// Which of a log's pages are records, and in which folder each counts.
import {
  basename,
  defineQuery,
  dirname,
  groupBy,
  selfAndAncestors,
  type Document,
} from '@agency-lint/engine/rules'
import { FACTS } from './facts.ts'
import { isCoded, isIndexOrTemplate, parseName, stemOf, type RecordName } from './names.ts'

export interface RecordFile {
  document: Document
  name: RecordName
  /** What `name` was read from: the file's name, or for a `README.md` that of its folder. */
  stem: string
  /** Where it counts: the folder that it lies in, or the one above its own. */
  folder: string
  /** The numbered folder that stands for it, if it has one. */
  home?: string
}

const LANGUAGE = /\.[a-z]{2}([-_][a-z]{2,4})?$/
const SUPPLEMENT =
  '(?:amendments?|addend(?:um|a)|appendix|appendices|annex(?:es)?|supplements?|errat(?:um|a))'
const MATERIAL =
  '(?:analysis|assets|attachments|audits?|checklists?|diagrams?|evidence|examples|guide|implementation|notes|plans?|reports?|research|reviews?|summary)'
const SUPPLEMENT_FOLDER = new RegExp(`(^|/)[._]?(${SUPPLEMENT}|${MATERIAL})(/|$)`, 'i')
const MATERIAL_FOLDER = /^(\p{L}+[-_ ])*(research|notes|evidence|assets|attachments)$/iu
const MATERIAL_SLUG = new RegExp(`^${MATERIAL}\\b|\\b${MATERIAL}$`, 'i')
/** The word stands as a label, unlike in "Store the appendix" and "Amendment process". */
const SUPPLEMENT_TITLE = new RegExp(
  `(?:^|[^\\p{L} ] ?|(?:first|second|third) )${SUPPLEMENT}(?: (?:to|of|for) \\D{0,12}(\\d+)| [a-z]\\d*\\b|(?! ?\\p{L}))`,
  'iu',
)

export const soundsLikeMaterial = ({ slug }: RecordName): boolean => MATERIAL_SLUG.test(slug)

/** Enough to tell a record from other pages, for a small part of what reading it costs. */
export const OPENING = defineQuery(
  'adr/opening',
  (content): string => content.outline.headings[0]?.text ?? '',
)

/** The records among all `pages` of the log in `root`. */
export function recordsAmong(pages: readonly Document[], root: string): RecordFile[] {
  const folders = [...groupBy(pages, ({ path }) => dirname(path))].map(([folder, own]) => {
    const isMaterial =
      folder !== root &&
      MATERIAL_FOLDER.test(basename(folder)) &&
      own.filter(decides).length <= own.length / 2
    const files = isMaterial ? [] : namedAmong(own)
    return { folder, files, housed: folder === root ? [] : recordsOfFolder(folder, own, files) }
  })
  const homes = new Set(folders.flatMap(({ folder, housed }) => (housed.length > 0 ? folder : [])))
  const all = folders
    // All else in a record's own folder is its material.
    .filter(({ folder }) => !selfAndAncestors(dirname(folder)).some((step) => homes.has(step)))
    .flatMap(({ files, housed }) => (housed.length > 0 ? housed : files))
  // Where a team's own codes are the exception, they name tickets or studies.
  const plain = all.filter(({ name }) => !isCoded(name))
  const isNumbering = new Set(all.map(({ name }) => name.digits)).size > 1
  return withoutAmendments(isNumbering && plain.length < all.length / 2 ? all : plain, root)
}

/** Those of one folder's pages that are named like records, but for companions and translations. */
export function namedAmong(pages: readonly Document[]): RecordFile[] {
  const named = pages.flatMap((document) => {
    const stem = stemOf(document.path)
    const name = parseName(stem)
    return name && !isIndexOrTemplate(name) ? { document, name, stem, folder: dirname(document.path) } : []
  })
  const keyOf = ({ stem }: RecordFile): string => stem.toLowerCase()
  const withSlug = new Set(named.filter(({ name }) => name.slug !== '').map(keyOf))
  const isCompanion = (file: RecordFile): boolean =>
    [...file.stem.matchAll(file.name.number === undefined ? /\.(?=.)/g : /[.-](?=.)/g)].some(({ index }) =>
      withSlug.has(keyOf(file).slice(0, index)),
    )

  // Of a record that exists in translations only, one stands for all.
  const versions = groupBy(
    named.filter((file) => !isCompanion(file)),
    (file) => keyOf(file).replace(LANGUAGE, ''),
  )
  return [...versions].flatMap(([original, files]) => {
    const keys = files.map(keyOf)
    const chosen = [original, `${original}.en`].find((key) => keys.includes(key)) ?? keys[0]
    return files.filter((file) => keyOf(file) === chosen)
  })
}

/** The record that a numbered folder stands for. A year's folder, or a numbered subject, holds other numbers. */
function recordsOfFolder(
  home: string,
  pages: readonly Document[],
  files: readonly RecordFile[],
): RecordFile[] {
  const stem = basename(home)
  const name = parseName(stem)
  if (
    !name ||
    isIndexOrTemplate(name) ||
    (isCoded(name) && files.length > 1) ||
    /^(19|20)\d\d([-_.]?\d\d|[-_]q\d)?$/i.test(stem)
  )
    return []
  const same = files.filter((file) => file.name.digits === name.digits)
  if (files.some((file) => !same.includes(file) && file.name.digits.length >= name.digits.length)) return []
  const fronts = pages
    .filter(({ path }) => /^(readme|_?index)$/i.test(stemOf(path)))
    .map((document) => ({ document, name, stem }))
  const [likeliest = []] = [
    same.filter((file) => file.stem === stem && name.slug !== ''),
    same,
    fronts.slice(0, 1),
  ].filter(({ length }) => length > 0)
  return likeliest.map((file) => ({ ...file, folder: dirname(home), home }))
}

/** Whether a file that has another's number adds to that record, and is no rival. */
function isSupplement({ document, name, stem }: RecordFile, root: string): boolean {
  if (SUPPLEMENT_FOLDER.test(dirname(document.path).slice(root === '.' ? 0 : root.length))) return true
  const title = document.read(OPENING)
  const [called, of = name.digits] = SUPPLEMENT_TITLE.exec(title) ?? []
  if (called !== undefined) return Number(of) === Number(name.digits)
  // `ADR-7-A`, `ADR-7.1`
  if (new RegExp(`^\\D*0*${Number(name.digits)}([-.]?[A-Z]|[-.]\\d+)\\b(?!-)`).test(title)) return true
  return (soundsLikeMaterial(name) || stem !== stemOf(document.path)) && !decides(document)
}

export const decides = ({ outline }: Document): boolean =>
  outline.headings.some(({ text }) =>
    /^\P{L}*(d[eé]cis[ióãa]|entscheidung|решение|[决決][策定]|결정)/iu.test(text),
  )

/** How surely it has a status. */
function statusRank({ document }: RecordFile): number {
  const { status, hasUnreadStatus } = document.read(FACTS)
  return status ? 2 : Number(hasUnreadStatus)
}

export function withoutAmendments(files: readonly RecordFile[], root: string): RecordFile[] {
  const numbered = files.filter(({ name }) => name.number !== undefined)
  const amendments = new Set(
    [...groupBy(numbered, ({ name }) => `${name.series} ${name.number ?? ''}`).values()]
      .filter(({ length }) => length > 1)
      .flatMap((namesakes) => {
        // Beside a record that has a status, a page without one is its material.
        const own = namesakes.filter((file) => !isSupplement(file, root))
        const rank = Math.max(...own.map(statusRank))
        const added = namesakes.filter((file) => !own.includes(file) || statusRank(file) < rank)
        return added.length < namesakes.length ? added : []
      }),
  )
  return files.filter((file) => !amendments.has(file))
}
