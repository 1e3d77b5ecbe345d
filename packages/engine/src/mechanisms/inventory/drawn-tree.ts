// Reads a folder tree as `tree` draws it, with box-drawing characters or in ASCII.
import { linesOf } from '../../text/span.ts'

const BRANCH = /^([\s>│┃|]*)[├└┣┗╰|+`'\\][─━-]+[┬>]?\s*([^\s─━|+#-].*)$/
/** A remark starts at a `#`, an arrow, a dash or a bracket, or after a gap. */
const REMARK = /\s(?:[\s#←→—–(]|<-|--?>?\s|\/\/).*/

/** The labels of the first level, which is that of the first branch. */
export function firstLevelOf(drawing: string): { label: string; offset: number }[] {
  const branches = linesOf(drawing).flatMap(({ text, end }) => {
    const [, indent, rest] = BRANCH.exec(text) ?? []
    if (indent === undefined || rest === undefined) return []
    return { depth: indent.length, label: rest.replace(REMARK, '').trimEnd(), offset: end - rest.length }
  })
  return branches.filter(({ depth }) => depth === branches[0]?.depth)
}
