import { asScalar, type Field, type Scalar, type Value } from './value.ts'

const NONE: readonly never[] = []

const isFilled = (scalar: Scalar | undefined): scalar is Scalar =>
  scalar !== undefined && scalar.text.trim() !== ''

/** The keys of a mapping, read forgivingly. Anything that is no mapping has none. */
export class Fields {
  readonly root: Value | undefined
  /** Every field in source order, repeated keys included. */
  readonly all: readonly Field[]
  /** One field for each key: the last, which is the one that counts. */
  readonly effective: readonly Field[]
  readonly #byKey = new Map<string, Field>()

  constructor(root: Value | undefined) {
    this.root = root
    this.all = root?.type === 'mapping' ? root.fields : NONE
    for (const field of this.all) this.#byKey.set(field.key, field)
    this.effective = this.#byKey.size === this.all.length ? this.all : [...this.#byKey.values()]
  }

  get(key: string): Field | undefined {
    return this.#byKey.get(key)
  }

  has(key: string): boolean {
    return this.#byKey.has(key)
  }

  /** The text of a single value; `undefined` if it is absent, empty, a list or a mapping. */
  text(key: string): string | undefined {
    const value = this.get(key)?.value
    return value?.type === 'scalar' && isFilled(value) ? value.text : undefined
  }

  /** The non-empty scalars of a list. A single value is a list of one. */
  items(key: string): Scalar[] {
    const value = this.get(key)?.value
    if (!value) return []
    return (value.type === 'list' ? value.items.map(asScalar) : [asScalar(value)]).filter(isFilled)
  }

  list(key: string): string[] {
    return this.items(key).map(({ text }) => text)
  }
}
