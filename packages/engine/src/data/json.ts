import type { Node } from 'jsonc-parser'
import { LimitError, LIMITS } from '../errors.ts'
import { jsonc } from '../libraries.ts'
import { locatorFor, type Locator } from '../text/span.ts'
import type { Data, Value } from './value.ts'

const TOO_DEEP = `nests JSON more than ${LIMITS.depth} deep`

/** Reads the JSON in a range of `text`: the whole file, or one line of a ledger. */
export function readJson(
  text: string,
  start = 0,
  end = text.length,
  locate: Locator = locatorFor(text),
): Data {
  const errors: import('jsonc-parser').ParseError[] = []
  const tree = jsonc().parseTree(text.slice(start, end), errors, { disallowComments: true })
  const [error] = errors
  if (error || !tree) {
    const cause = error
      ? jsonc()
          .printParseErrorCode(error.error)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase()
      : 'no value'
    return {
      problem: {
        reason: 'syntax',
        message: `this is not valid JSON: ${cause}`,
        at: locate(start + (error?.offset ?? 0)),
      },
    }
  }

  const convert = (node: Node, depth: number): Value => {
    if (depth > LIMITS.depth) throw new LimitError(TOO_DEEP)
    const span = locate(start + node.offset, start + node.offset + node.length)
    const { children = [] } = node
    if (node.type === 'array')
      return { type: 'list', items: children.map((item) => convert(item, depth + 1)), flow: true, ...span }
    if (node.type === 'object') {
      const fields = children.map((property) => {
        const [key, value] = property.children as [Node, Node]
        const at = locate(start + property.offset, start + property.offset + property.length)
        return { key: key.value as string, value: convert(value, depth + 1), ...at }
      })
      return { type: 'mapping', fields, flow: true, ...span }
    }
    if (node.type === 'string')
      return { type: 'scalar', text: node.value as string, style: 'double', ...span }
    if (node.type === 'null') return { type: 'scalar', text: '', typed: null, ...span }
    const typed = node.value as number | boolean
    const isJson = typeof typed === 'boolean' || Number.isFinite(typed)
    return { type: 'scalar', text: text.slice(span.start, span.end), ...(isJson && { typed }), ...span }
  }
  return { root: convert(tree, 0) }
}
