/** Offsets into a document's text, and the line and column (both from 1) of the first. */
export interface Span {
  start: number
  end: number
  line: number
  column: number
}

/** The place of something, without the rest of it. */
export const bareSpan = ({ start, end, line, column }: Span): Span => ({ start, end, line, column })

export type Locator = (start: number, end?: number) => Span

export function locatorFor(text: string): Locator {
  const lineStarts = [0]
  let scanned = 0
  return (start, end = start) => {
    // Lines are found only as far as they are asked for: frontmatter must not pay for a long body.
    while (scanned < start) {
      const newline = text.indexOf('\n', scanned)
      scanned = newline === -1 ? Infinity : newline + 1
      if (newline !== -1) lineStarts.push(scanned)
    }
    let low = 0
    for (let high = lineStarts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1
      if ((lineStarts[middle] ?? 0) <= start) low = middle
      else high = middle - 1
    }
    return { start, end, line: low + 1, column: start - (lineStarts[low] ?? 0) + 1 }
  }
}

export const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1

/** The offset of the newline that ends the line at `offset`, or the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const newline = text.indexOf('\n', offset)
  return newline === -1 ? text.length : newline
}

export interface Line extends Span {
  text: string
}

export function linesOf(text: string): Line[] {
  let start = 0
  return text.split('\n').map((content, index) => {
    const line = { text: content, start, end: start + content.length, line: index + 1, column: 1 }
    start = line.end + 1
    return line
  })
}
