// In a repository without a config: a folder whose documents look like a convention of the team's own.
import { basename, dirname, groupBy, type Document, type Repository } from '@agency-lint/engine'

const FEWEST = 5
/** Keys cost a read, so only some files of the largest folders are asked for theirs. */
const [FOLDERS_READ, FILES_READ] = [10, 10]
const NUMBERED = /^[a-z]*[-_]?\d+($|[-_. ])/i

export function noteOnConvention(repo: Repository): string[] {
  if (repo.policy.file.document) return []
  const free = repo.markdown.filter(
    ({ path }) => repo.entriesIn(path).length === 0 && !repo.graph.nodeAround(path),
  )
  const globOf = ({ path }: Document): string =>
    NUMBERED.test(basename(dirname(path))) && !NUMBERED.test(basename(path))
      ? `${dirname(dirname(path))}/*/${basename(path)}`
      : `${dirname(path)}/*.md`
  const groups = [...groupBy(free, globOf)]
    .filter(([glob, { length }]) => length >= FEWEST && /^[\w./* -]+$/.test(glob))
    .sort((a, b) => b[1].length - a[1].length)
  const [glob, documents] =
    groups.find(
      ([one, some]) => !one.endsWith('*.md') || isMost(some, ({ path }) => NUMBERED.test(basename(path))),
    ) ??
    groups.slice(0, FOLDERS_READ).find(([, some]) => shareKeys(some.slice(0, FILES_READ))) ??
    []
  return glob && documents
    ? [
        `${documents.length} documents look alike. \`agency-lint init --infer '${glob.replace(/^\.\//, '')}'\` drafts rules from them.`,
      ]
    : []
}

function isMost(documents: readonly Document[], test: (document: Document) => boolean): boolean {
  const { length } = documents.filter(test)
  return length >= FEWEST && length >= 0.7 * documents.length
}

function shareKeys(documents: readonly Document[]): boolean {
  const keys = new Set(documents.flatMap(({ fields }) => fields.all.map(({ key }) => key)))
  return [...keys].filter((key) => isMost(documents, ({ fields }) => fields.has(key))).length > 1
}
