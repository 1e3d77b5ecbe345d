import { asScalar, fieldOf, type Field, type Scalar, type Value } from './value.ts'

/** The keys of a mapping, read forgivingly. Anything that is no mapping has none. */
export class Fields {
  readonly root: Value | undefined

  constructor(root: Value | undefined) {
    this.root = root
  }

  /** Every field in source order, repeated keys included. */
  get all(): readonly Field[] {
    return this.root?.type === 'mapping' ? this.root.fields : []
  }

  /** One field for each key: the one that counts. */
  get effective(): Field[] {
    return [...new Map(this.all.map((field) => [field.key, field])).values()]
  }

  get(key: string): Field | undefined {
    return fieldOf(this.root, key)
  }

  has(key: string): boolean {
    return this.get(key) !== undefined
  }

  /** The text of a single value; `undefined` if it is absent, empty, a list or a mapping. */
  text(key: string): string | undefined {
    const value = this.get(key)?.value
    return value?.type === 'scalar' && value.text.trim() !== '' ? value.text : undefined
  }

  /** The non-empty scalars of a list. A single value is a list of one. */
  items(key: string): Scalar[] {
    const value = this.get(key)?.value
    const values = value?.type === 'list' ? value.items : value ? [value] : []
    return values.flatMap((item) => asScalar(item) ?? []).filter(({ text }) => text.trim() !== '')
  }

  list(key: string): string[] {
    return this.items(key).map(({ text }) => text)
  }
}
