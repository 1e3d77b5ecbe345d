// Between the engine's offsets and the protocol's positions. Both count UTF-16 units.
import { lineEnd, type Document, type Span, type Splice } from '@agency-lint/engine'
import type { Position, Range, TextEdit } from 'vscode-languageserver'

export function offsetAt({ text }: Document, { line, character }: Position): number {
  let start = 0
  for (let passed = 0; passed < line && start < text.length; passed++) start = lineEnd(text, start) + 1
  return Math.min(start + character, lineEnd(text, start))
}

function positionAt(document: Document, offset: number): Position {
  const { line, column } = document.spanAt(offset)
  return { line: line - 1, character: column - 1 }
}

export const rangeOf = (document: Document, { start, end }: { start: number; end: number }): Range => ({
  start: positionAt(document, start),
  end: positionAt(document, end),
})

/** New lines end as the document's first does, since not every editor sees to that. */
export function editsOf(document: Document, splices: readonly Splice[]): TextEdit[] {
  const newline = /\r\n?|\n/.exec(document.verbatim(0))?.[0] ?? '\n'
  return splices.map((splice) => ({
    range: rangeOf(document, splice),
    newText: splice.text.replaceAll('\n', newline),
  }))
}

/** What the protocol takes for "to the end of the line". */
const REST_OF_LINE = 1000

/** The span's part of its first line, which needs no file to be read. Without a span, the top of the file. */
export function firstLineOf(span: Span | undefined): Range {
  const [line, character] = span ? [span.line - 1, span.column - 1] : [0, 0]
  return {
    start: { line, character },
    end: { line, character: character + ((span && span.end - span.start) || REST_OF_LINE) },
  }
}
