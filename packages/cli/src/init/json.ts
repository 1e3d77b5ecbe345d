// Additions to JSON with comments that leave every other byte alone. jsonc-parser's own edits reformat neighbours.
import { insert, lineStart, locatorFor, replace, UserError, type Splice } from '@agency-lint/engine'
import {
  createScanner,
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  stripComments,
  type Node,
  type ParseError,
} from 'jsonc-parser'
import type { Plan } from './plan.ts'

type Keys = readonly (string | number)[]

export class JsonFile {
  readonly #plan: Plan
  readonly #path: string

  /** A missing or blank file becomes an empty object. */
  constructor(plan: Plan, path: string) {
    this.#plan = plan
    this.#path = path
    plan.edit(path, (text) => {
      const newline = text === '' || text.endsWith('\n') ? '' : '\n'
      return stripComments(text).trim() === '' ? [insert(text.length, `${newline}{}\n`)] : []
    })
  }

  get(...keys: Keys): unknown {
    const node = findNodeAtLocation(this.#parse(this.#plan.text(this.#path) ?? ''), [...keys])
    return node && getNodeValue(node)
  }

  set(keys: Keys, value: unknown): void {
    this.#plan.edit(this.#path, (text) => {
      const node = findNodeAtLocation(this.#parse(text), [...keys])
      if (!node) return this.#add(text, keys, value)
      return [replace({ start: node.offset, end: node.offset + node.length }, JSON.stringify(value))]
    })
  }

  append(keys: Keys, item: unknown): void {
    this.#plan.edit(this.#path, (text) => {
      const list = findNodeAtLocation(this.#parse(text), [...keys])
      if (!list) return this.#add(text, keys, [item])
      if (list.type !== 'array') throw this.#error(text, list.offset, `${keys.join('.')} must be a list`)
      return addChild(text, list, '', item)
    })
  }

  /** Takes out a key or an item, with the comma that goes with it. Comments around it stay. */
  remove(keys: Keys): void {
    this.#plan.edit(this.#path, (text) => {
      const value = findNodeAtLocation(this.#parse(text), [...keys])
      const node = value?.parent?.type === 'property' ? value.parent : value
      const siblings = node?.parent?.children
      if (!node?.parent || !siblings) return []
      const endOf = ({ offset, length }: Node): number => offset + length
      const [start, end] = [text.slice(0, node.offset).trimEnd().length, endOf(node)]
      const [before, close] = [siblings[siblings.indexOf(node) - 1], endOf(node.parent) - 1]
      const comma = nextToken(text, before ? endOf(before) : end)
      const isAlone = start === node.parent.offset + 1 && /^[\s,]*$/.test(text.slice(end, close))
      if (isAlone) return [replace({ start, end: close }, '')]
      // A comment that runs to the end of its line must not swallow what follows.
      const keepsLine =
        text.slice(lineStart(text, start), start).includes('//') && !/^[ \t,]*\n/.test(text.slice(end))
      return [
        replace({ start: keepsLine ? node.offset : start, end }, ''),
        ...(text[comma] === ',' ? [replace({ start: comma, end: comma + 1 }, '')] : []),
      ]
    })
  }

  /** Adds a key that is missing, and those above it that are. */
  #add(text: string, keys: Keys, value: unknown): Splice[] {
    const [above, key = ''] = [keys.slice(0, -1), keys.at(-1)]
    const parent = findNodeAtLocation(this.#parse(text), above)
    if (!parent) return this.#add(text, above, { [key]: value })
    if (parent.type !== 'object')
      throw this.#error(text, parent.offset, `${above.join('.') || 'the file'} must be an object`)
    return addChild(text, parent, `${JSON.stringify(key)}: `, value)
  }

  #parse(text: string): Node {
    const errors: ParseError[] = []
    const tree = parseTree(text, errors, { allowTrailingComma: true })
    if (!tree || errors[0]) throw this.#error(text, errors[0]?.offset ?? 0, 'this is not valid JSON')
    return tree
  }

  #error(text: string, offset: number, message: string): UserError {
    return new UserError(`${this.#path}:${locatorFor(text)(offset).line}: ${message}, so nothing was changed`)
  }
}

/** The offset of what follows blanks and comments. */
function nextToken(text: string, offset: number): number {
  const scanner = createScanner(text, true)
  scanner.setPosition(offset)
  scanner.scan()
  return scanner.getTokenOffset()
}

const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? ''

/** The new child goes below any comments, so that each stays with what it describes. */
function addChild(text: string, parent: Node, label: string, value: unknown): Splice[] {
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '
  const outer = indentAt(text, parent.offset)
  const close = parent.offset + parent.length - 1
  const end = text.slice(0, close).trimEnd().length
  const child = `\n${label}${JSON.stringify(value, null, unit)}`.replaceAll('\n', `\n${outer}${unit}`)
  const added = insert(end, text.slice(end, close).includes('\n') ? child : `${child}\n${outer}`)

  const last = parent.children?.at(-1)
  const afterLast = last ? last.offset + last.length : close
  const needsComma = last && !stripComments(text.slice(afterLast, close)).includes(',')
  return needsComma ? [insert(afterLast, ','), added] : [added]
}
