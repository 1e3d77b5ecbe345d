import { Fields } from '../data/fields.ts'
import { valueAt, type DataProblem, type Scalar } from '../data/value.ts'
import type { Document } from '../files/document.ts'
import type { Schema } from '../schema/schema.ts'
import type { Violation } from '../schema/violation.ts'
import type { Span } from '../text/span.ts'
import { memoize, remember } from '../util/memo.ts'
import { isWithin } from '../util/paths.ts'
import { replay, traced, type Traced } from '../util/reads.ts'
import type { Condition, Kind, ParsedEntry } from './kind.ts'
import { metadataOf } from './metadata.ts'
import type { Repository } from './repository.ts'
import { violationsOf } from './violations.ts'

/** The entries of one kind in a file. One that is the whole file is not read before something is asked of it. */
export function entriesOf(kind: Kind, document: Document, repo: Repository): Entry[] {
  const rows = kind.read && !document.problem ? kind.read(document, repo) : undefined
  if (!rows) return [new Entry(kind, document)]
  // They are validated together, so that a warm run loads no validator.
  const bySchema = memoize((schema: Schema) => violationsOf(rows, schema, kind, document))
  return rows.map(
    (found, index) =>
      new Entry(kind, document, { found, violationsOf: (schema) => bySchema(schema)[index] ?? [] }),
  )
}

interface Row {
  found: ParsedEntry
  violationsOf(schema: Schema): readonly Violation[]
}

interface Content {
  found: ParsedEntry
  fields: Fields
  stated: Fields
  violations: Map<Schema, readonly Violation[]>
  placeholders?: { key: string; item: Scalar }[]
  /** The keys that are not known. `undefined` stands for all. */
  doubtful?: (string | undefined)[]
}

/**
 * One governed thing. `fields` has its keys as written. `value` and `values` have only what is *known*:
 * a value that breaks the schema is reported once, and is unknown to every other check.
 */
export class Entry {
  readonly kind: Kind
  readonly document: Document
  readonly path: string
  /** Where it stands, unless it is the whole file. */
  readonly span: Span | undefined
  readonly #row: Row | undefined
  #traced: Traced<Content> | undefined

  constructor(kind: Kind, document: Document, row?: Row) {
    this.kind = kind
    this.document = document
    this.path = document.path
    this.span = row && (row.found.value ?? row.found.problem?.at)
    this.#row = row
  }

  /** What `once` does, without a closure for each of thousands of entries. */
  get #content(): Content {
    if (this.#traced) replay(this.#traced.reads)
    return (this.#traced ??= traced(() => {
      const found = this.#row?.found ?? metadataOf(this.kind, this.document)
      const fields = new Fields(found.value)
      const stated = this.kind.path && found.stated ? new Fields(found.stated) : fields
      return { found, fields, stated, violations: new Map() }
    })).result
  }

  get fields(): Fields {
    return this.#content.fields
  }

  /** The same without what its path gives. */
  get stated(): Fields {
    return this.#content.stated
  }

  /** Why it is unreadable. */
  get problem(): DataProblem | undefined {
    return this.#content.found.problem
  }

  violationsOf(schema: Schema): readonly Violation[] {
    const { found, violations } = this.#content
    return remember(violations, schema, () =>
      this.#row
        ? this.#row.violationsOf(schema)
        : (violationsOf([found], schema, this.kind, this.document)[0] ?? []),
    )
  }

  /** Whether it is a row or an item of its file, and not the whole. */
  get isRow(): boolean {
    return this.span !== undefined
  }

  /** Of its kind's own schema. */
  get violations(): readonly Violation[] {
    return this.kind.schema ? this.violationsOf(this.kind.schema) : []
  }

  /** Whether `key` can be relied on, which it can also be by being absent or empty where that is allowed. */
  knows(key: string): boolean {
    const doubtful = (this.#content.doubtful ??= this.problem
      ? [undefined]
      : [...this.violations.map(({ pointer }) => pointer[0]), ...this.placeholders.map((one) => one.key)])
    return !doubtful.includes(key) && !doubtful.includes(undefined)
  }

  value(key: string): string | undefined {
    return this.knows(key) ? this.fields.text(key) : undefined
  }

  /** The sound items of a list. A single value counts as one, even where the schema wants a list. */
  items(key: string): Scalar[] {
    if (this.knows(key)) return this.fields.items(key)
    const faulty = this.violations.filter(({ pointer }) => pointer[0] === key)
    const isFaulty = (item: Scalar): boolean =>
      faulty.some(({ pointer, keyword }) => {
        const value = valueAt(this.fields.root, pointer)
        if (pointer.length > 1)
          return (
            (value ?? item).start === item.start && (value?.type !== 'scalar' || value.text === item.text)
          )
        return value?.type === 'scalar' ? keyword !== 'type' : keyword === 'type'
      })
    return this.problem
      ? []
      : this.fields.items(key).filter((item) => !this.isPlaceholder(item.text) && !isFaulty(item))
  }

  values(key: string): string[] {
    return this.items(key).map(({ text }) => text)
  }

  /** Where to report on `key`: at its field, else at the entry. */
  at(key: string): Span | undefined {
    return this.stated.get(key) ?? this.span
  }

  meets({ key, in: values }: Condition): boolean {
    const value = this.value(key)
    return value !== undefined && values.includes(value)
  }

  /** The values and list items that are yet to be filled in. */
  get placeholders(): { key: string; item: Scalar }[] {
    return (this.#content.placeholders ??= placeholdersIn(this))
  }

  isPlaceholder(text: string): boolean {
    return this.kind.placeholder !== undefined && text.startsWith(this.kind.placeholder)
  }

  /** In the form in which ids are compared. An entry that is otherwise unreadable may still give one. */
  get id(): string | undefined {
    const { id: key, normalise } = this.kind
    const id = key === undefined ? undefined : this.problem ? this.fields.text(key) : this.value(key)
    return id !== undefined && normalise ? normalise(id) : id
  }

  get scope(): string {
    return this.kind.scope?.(this) ?? ''
  }

  get state(): string | undefined {
    return this.kind.lifecycle && this.value(this.kind.lifecycle.key)
  }

  get isClosed(): boolean {
    return this.#isIn(this.kind.lifecycle?.closed)
  }

  get isFrozen(): boolean {
    const { in: states, within = '.' } = this.kind.lifecycle?.frozen ?? {}
    return isWithin(this.path, within) && this.#isIn(states)
  }

  #isIn(states: readonly string[] = []): boolean {
    const { state } = this
    return state !== undefined && states.includes(state)
  }
}

function placeholdersIn(entry: Entry): { key: string; item: Scalar }[] {
  const found = []
  for (const { key, value } of entry.kind.placeholder === undefined ? [] : entry.fields.effective) {
    for (const item of value.type === 'list' ? value.items : [value]) {
      if (item.type === 'scalar' && entry.isPlaceholder(item.text)) found.push({ key, item })
    }
  }
  return found
}
