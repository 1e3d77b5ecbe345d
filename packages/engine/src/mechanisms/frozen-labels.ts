import type { Entry } from '../model/entry.ts'
import { hasLabels } from '../model/metadata.ts'
import type { Repository } from '../model/repository.ts'
import { lineEnd, lineStart, type Span } from '../text/span.ts'
import { unique } from '../util/collections.ts'
import { firstBodyChange, type Blur } from './frozen-body.ts'

/** `firstBodyChange`, but for the labelled lines of `keys`, which are judged as keys. */
export function firstChangeBeside(
  keys: readonly string[],
  [before, after]: readonly [Entry, Entry],
  repo: Repository,
  blur: Blur = (text) => text,
): Span | undefined {
  if (!hasLabels(after.kind, after.document)) return firstBodyChange(before, after, repo, blur)
  const linesIn = ({ stated, document: { text } }: Entry): string[] =>
    stated.all
      .filter(({ key }) => keys.includes(key))
      .map(({ start, end }) => `${text.slice(lineStart(text, start), lineEnd(text, end))}\n`)
  const lines = unique([...linesIn(after), ...linesIn(before)])
  const without: Blur = (text) =>
    lines
      .reduce((rest, line) => rest.replace(`\n${line}`, '\n'), `\n${text}\n`)
      .slice(1)
      .trimEnd()
  const at = firstBodyChange(before, after, repo, (text) => blur(without(text)))
  const { document } = after
  const withLine = (offset: number, line: string): number =>
    document.text.indexOf(line) <= offset ? offset + line.length : offset
  return (
    at && document.spanAt(Math.min(unique(linesIn(after)).reduce(withLine, at.start), document.text.length))
  )
}
