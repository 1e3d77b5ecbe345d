// A path as it last was, and whether a line that names it is of that time.
import {
  basename,
  dirname,
  joinPath,
  memoize,
  remember,
  selfAndAncestors,
  type Document,
  type Repository,
  type Span,
} from '@agency-lint/engine/rules'
import { INSTRUCTIONS } from './find.ts'

export interface Past {
  isFolder: boolean
  /** The files that went when it did. */
  fellows: () => string[]
  /** The text that a file had at the time. */
  textOf: (file: string) => string | undefined
}

export function pastOf(path: string, repo: Repository): Past | undefined {
  const base = repo.parents.find((parent) => parent.has(path))
  if (base) {
    const fellows = (): string[] => base.filesNotIn(repo)
    return { isFolder: base.hasFolder(path), fellows, textOf: (file) => base.document(file)?.text }
  }
  const { history } = repo
  const last = history && withFolders(history.deletions()).get(path)
  if (!last) return undefined
  const { before, isFolder } = last
  const fellows = (): string[] =>
    [...history.deletions()].flatMap(([file, at]) => (at === before ? file : []))
  return { isFolder, fellows, textOf: (file) => history.textAt(before, file) }
}

/** Every deleted file, and every folder that one was deleted from, with the commit before the newest such deletion. */
const withFolders = memoize((deletions: ReadonlyMap<string, string>) => {
  const paths = new Map<string, { before: string; isFolder: boolean }>()
  for (const [file, before] of deletions)
    for (const path of selfAndAncestors(file))
      remember(paths, path, () => ({ before, isFolder: path !== file }))
  return paths
})

/** Code, paths and the lines of a tree or table change around a mention without anyone reading it. */
const wordsIn = (line: string): string[] =>
  line.replace(/`[^`]*`|\S*\/\S*|[|│├└─]/g, ' ').match(/\p{L}+|\p{S}/gu) ?? []

/** What a line says, in words and signs such as an arrow. A bare entry of a list says what the line above it does. */
const wordsAt = (lines: readonly string[], index: number): string[] =>
  wordsIn(lines.findLast((line, above) => above <= index && wordsIn(line).length > 0) ?? '')

/** Whether the file had the mention while its path was there, in a line that has gained no word since. */
export function isAsOld(at: Span, { path: file, text }: Document, past: Past): boolean {
  const [spelt, words] = [text.slice(at.start, at.end), wordsAt(text.split('\n'), at.line - 1)]
  const isIn = (path: string): boolean =>
    (past.textOf(path) ?? '').split('\n').some((line, index, lines) => {
      const known = line.includes(spelt) && wordsAt(lines, index)
      return known && words.every((word) => known.includes(word))
    })
  // Instructions pass from one tool's file to another's, and an agent's file moves with the code around it.
  const name = basename(file)
  const beside = INSTRUCTIONS.includes(name)
    ? INSTRUCTIONS.map((other) => joinPath(dirname(file), other))
    : []
  return [file, ...beside].some(isIn) || past.fellows().some((path) => basename(path) === name && isIn(path))
}
