// A generator's config as far as its literals go. Nothing is run.
import { findFences } from '../data/frontmatter.ts'
import { attempt } from '../errors.ts'
import type { FileTree } from '../files/file-tree.ts'
import { defineQuery, type Content } from '../files/query.ts'
import { jsonc, toml, yaml } from '../libraries.ts'
import { isRecord, toList } from '../util/collections.ts'
import { COMPUTED, exportsOf, scriptsIn, SPREAD } from './literals.ts'

/** A value of a config. Asking for what is not there gives an empty one. */
export class Settings {
  readonly value: unknown
  /** The file that could not be read, if that is why it is empty. */
  readonly unreadable: string | undefined

  constructor(value?: unknown, unreadable?: string) {
    this.value = value
    this.unreadable = unreadable
  }

  /** Keys are compared in any case, as Hugo does. */
  get(...keys: string[]): Settings {
    const below = (value: unknown, key: string): unknown =>
      value === COMPUTED
        ? value
        : Object.entries(isRecord(value) ? value : {}).find(
            ([name]) => name.toLowerCase() === key.toLowerCase(),
          )?.[1]
    return new Settings(keys.reduce(below, this.value))
  }

  get isSet(): boolean {
    return this.value !== undefined && this.value !== null
  }

  get isComputed(): boolean {
    return this.value === COMPUTED
  }

  /** Whether it may have keys beside those that are seen. */
  get isIncomplete(): boolean {
    return this.isComputed || this.get(SPREAD).isSet
  }

  get text(): string | undefined {
    return typeof this.value === 'string' && !this.isComputed ? this.value : undefined
  }

  /** A single value is a list of one. */
  get items(): Settings[] {
    return this.isSet ? toList(this.value).map((item) => new Settings(item)) : []
  }

  get texts(): string[] {
    return this.items.flatMap(({ text }) => text ?? [])
  }

  get entries(): [string, Settings][] {
    return Object.entries(isRecord(this.value) ? this.value : {}).map(([key, value]) => [
      key,
      new Settings(value),
    ])
  }

  /** The values of a key at any depth. */
  find(key: string): Settings[] {
    if (Array.isArray(this.value)) return this.items.flatMap((item) => item.find(key))
    return this.entries.flatMap(([name, value]) => [...(name === key ? [value] : []), ...value.find(key)])
  }

  /** With the keys of `defaults` that it lacks. */
  over(defaults: Settings): Settings {
    const keysOf = ({ value }: Settings): object => (isRecord(value) ? value : {})
    return new Settings({ ...keysOf(defaults), ...keysOf(this) }, this.unreadable ?? defaults.unreadable)
  }
}

/** Tags such as `!ENV` and `!!python/name` stand for what only a run would know. */
function parseYaml(text: string): unknown {
  const { parseDocument, visit, Scalar } = yaml()
  const document = parseDocument(text, { uniqueKeys: false, merge: true, logLevel: 'silent' })
  if (document.errors[0]) throw document.errors[0]
  visit(document, {
    Value: (_, { tag }) => (tag && /^!.|python/.test(tag) ? new Scalar(COMPUTED) : undefined),
  })
  return document.toJS()
}

function parseJson(text: string): unknown {
  const errors: import('jsonc-parser').ParseError[] = []
  const value: unknown = jsonc().parse(text, errors, { allowTrailingComma: true })
  if (errors.length > 0) throw new SyntaxError('this is not JSON')
  return value
}

function parse({ text, format }: Content): unknown {
  if (format === 'yaml') return parseYaml(text)
  if (format === 'toml') return toml().parse(text)
  if (format === 'json') return parseJson(text)
  return exportsOf(/^\s*</.test(text) ? scriptsIn(text, '$docsify') : text)
}

/** As it would come from the cache, whether or not it does. */
const plain = (read: () => unknown): { value?: unknown } | undefined =>
  attempt(() => JSON.parse(JSON.stringify({ value: read() })) as { value?: unknown })

const LITERALS = defineQuery('links/literals', (content) => plain(() => parse(content)))

/** Empty if there is no such file. */
export function settingsIn(tree: FileTree, path: string): Settings {
  if (!tree.hasFile(path)) return new Settings()
  const document = tree.document(path)
  const read = document && !document.problem ? document.read(LITERALS) : undefined
  return read ? new Settings(read.value) : new Settings(undefined, path)
}

const ROUTING_KEYS =
  /^(id|slug|url|aliases|permalink|redirect_from|title|date|categor(y|ies)|tags|openapi|api)$/i

const FRONTMATTER = defineQuery('links/frontmatter', ({ text }) => {
  const fences = findFences(text)
  const inToml = /^\+\+\+[ \t]*\n([^]*?)^\+\+\+/m.exec(text.startsWith('+++') ? text : '')?.[1]
  if (!fences && inToml === undefined) return undefined
  const read = plain(() =>
    fences ? parseYaml(text.slice(fences.start, fences.end)) : toml().parse(inToml ?? ''),
  )
  const entries = Object.entries(isRecord(read?.value) ? read.value : {})
  return Object.fromEntries(entries.filter(([key]) => ROUTING_KEYS.test(key)))
})

/** The keys of a page's YAML or TOML frontmatter that bear on its address. It is not set without frontmatter. */
export const frontmatterOf = (tree: FileTree, path: string): Settings =>
  new Settings(tree.document(path)?.read(FRONTMATTER))

/** Gives whether a file's text matches. */
export function mentions(pattern: RegExp): (tree: FileTree, path: string) => boolean {
  const query = defineQuery(`links/mentions.${pattern.source}`, ({ text }) => pattern.test(text))
  return (tree, path) => tree.document(path)?.read(query) ?? false
}
