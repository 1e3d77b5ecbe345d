import type { Construct, Extension, State } from 'micromark-util-types'
import type { Processor } from 'unified'
import { LimitError, LIMITS } from '../errors.ts'

const [ASTERISK, UNDERSCORE] = [42, 95]

/** By tokenizer, of which each paragraph, heading and table cell has its own. */
const counts = new WeakMap<object, number>()

/** Counts a run of marks and then fails, which leaves the run to the parser. */
const counter: Construct = {
  tokenize(effects, _, nok) {
    // Inside a word, an underscore is no mark.
    const isInWord = /[\p{L}\p{N}]/u.test(String.fromCharCode(Math.max(this.previous ?? 0, 0)))
    const inside: State = (code) => {
      if (code !== ASTERISK && (code !== UNDERSCORE || isInWord)) return nok(code)
      counts.set(this, (counts.get(this) ?? 0) + 1)
      if ((counts.get(this) ?? 0) > LIMITS.emphasisMarks)
        throw new LimitError(`has over ${LIMITS.emphasisMarks} emphasis marks in one paragraph`)
      effects.consume(code)
      return inside
    }
    effects.enter('data')
    return inside
  },
}

/** A plugin for remark, which then throws a `LimitError` before it pairs that many marks. */
export function limitEmphasis(this: Processor): void {
  const extension: Extension = { text: { [ASTERISK]: counter, [UNDERSCORE]: counter } }
  ;(this.data().micromarkExtensions ??= []).push(extension)
}

function marksIn(text: string): number {
  let count = 0
  for (const mark of '*_~')
    for (let at = text.indexOf(mark); at !== -1; at = text.indexOf(mark, at + 1)) count++
  return count
}

/** Whether some paragraph has marks enough to pass that limit or, two to a level, the one on depth. */
export function mayNestEmphasis(text: string): boolean {
  const most = 2 * LIMITS.depth
  for (let start = 0; start + most < text.length;) {
    const end = text.indexOf('\n\n', start) + 1 || text.length
    if (end - start > most && marksIn(text.slice(start, end)) >= most) return true
    start = end
  }
  return false
}
