import { lineEnd, locatorFor } from '../text/span.ts'
import { recoverFields } from './recover.ts'
import type { Data, DataProblem } from './value.ts'
import { parseYaml } from './yaml.ts'

export interface Fences {
  /** The YAML between the fences. */
  start: number
  end: number
  /** The end of the closing fence's line, before its newline. */
  blockEnd: number
}

const isFence = (text: string, offset: number): boolean =>
  text.startsWith('---', offset) && text.slice(offset + 3, lineEnd(text, offset)).trim() === ''

/** Found without a Markdown parser, so that reading a key never costs the parse of a body. */
export function findFences(text: string, opening = 0): Fences | undefined {
  if (!isFence(text, opening)) return undefined
  const start = lineEnd(text, opening) + 1
  for (let end = start; end < text.length; end = lineEnd(text, end) + 1) {
    if (isFence(text, end)) return { start, end, blockEnd: lineEnd(text, end) }
  }
  return undefined
}

/** Reads the block whose opening fence is at `opening`, recovering what it can of invalid YAML. */
export function readFrontmatter(text: string, opening = 0): Data {
  const locate = locatorFor(text)
  const fences = findFences(text, opening)
  if (!fences) return { problem: { ...whyNoBlock(text), at: locate(0) } }

  const source = { text, start: fences.start, end: fences.end, locate }
  const root = parseYaml(source, false).root
  if (!root) return recoverFields(source)
  if (root.type === 'mapping') return { root }
  if (root.type === 'scalar' && root.start === root.end)
    return { root: { type: 'mapping', fields: [], ...locate(fences.start) } }
  const found = root.type === 'list' ? 'a list' : 'plain text'
  return {
    problem: {
      reason: 'syntax',
      message: `the frontmatter is ${found}; write "key: value" lines`,
      at: locate(root.start, root.end),
    },
  }
}

function whyNoBlock(text: string): DataProblem {
  if (isFence(text, 0))
    return { reason: 'syntax', message: 'the frontmatter is never closed; end it with a "---" line' }
  const content = text.trimStart()
  if (content === '')
    return {
      reason: 'absent',
      message: 'the file is empty; start it with frontmatter between two "---" lines',
    }
  if (findFences(content)) {
    return {
      reason: 'absent',
      message: 'a blank line or space stands above the frontmatter; its "---" must be the first line',
    }
  }
  return {
    reason: 'absent',
    message: 'there is no frontmatter; start the file with a block between two "---" lines',
  }
}
