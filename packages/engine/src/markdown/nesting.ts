import { LIMITS } from '../errors.ts'

export const TOO_DEEP = `nests Markdown more than ${LIMITS.depth} deep`

/** Only a line that opens with twice this many marks and blanks can stand that deep. Nearly every file ends here. */
const STRIDE = LIMITS.depth / 4
const RUN = new RegExp(`[-+*>\\d.) \\t]{${STRIDE}}`, 'y')
const SUSPECT = new RegExp(`^${RUN.source}${RUN.source}`, 'm')
const HIGHEST_MARK = '>'.charCodeAt(0)
const CONTAINER = /[ \t]*(>|(?:[-+*]|\d{1,9}[.)])(?=[ \t]))/y
const RULE = /^[ \t]*([-*])[ \t]*(\1[ \t]*){2,}$/

/** Such a line has a run that starts at a multiple of the stride, so most of the text need not be looked at. */
function hasRun(text: string): boolean {
  for (let offset = 0; offset < text.length; offset += STRIDE) {
    RUN.lastIndex = offset
    if (text.charCodeAt(offset) <= HIGHEST_MARK && RUN.test(text)) return true
  }
  return false
}

/**
 * Whether quotes and lists nest past the limit. This has to be estimated from the lines,
 * because it is the parsers that take seconds on such input.
 */
export function nestsTooDeep(text: string): boolean {
  if (!hasRun(text) || !SUSPECT.test(text)) return false
  let markColumns: number[] = []
  let fence: string | undefined
  for (const line of text.split('\n')) {
    const marks = /^\s*(`{3,}|~{3,})/.exec(line)?.[1]
    if (marks && (!fence || marks.startsWith(fence))) fence = fence ? undefined : marks
    if (fence || (line.length < 10_000 && RULE.test(line))) continue

    const columns: number[] = []
    CONTAINER.lastIndex = 0
    for (
      let mark = CONTAINER.exec(line);
      mark && columns.length <= LIMITS.depth;
      mark = CONTAINER.exec(line)
    ) {
      columns.push(CONTAINER.lastIndex - (mark[1]?.length ?? 0))
    }
    const [first] = columns
    if (first === undefined) continue
    markColumns = [...markColumns.filter((column) => column < first), ...columns]
    if (markColumns.length > LIMITS.depth) return true
  }
  return false
}
