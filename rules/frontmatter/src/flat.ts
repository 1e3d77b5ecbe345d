// Flat frontmatter, as the `agency` preset declares it: open to any key, but not to any depth.
import {
  asScalar,
  keysOf,
  memoize,
  type Context,
  type Entry,
  type Field,
  type Repository,
  type Value,
} from '@agency-lint/engine/rules'

const entriesIn = memoize((repo: Repository) =>
  repo.kinds
    .filter(({ schema }) => schema?.flat)
    .flatMap(({ name }) => repo.entries(name))
    .filter(({ problem }) => !problem),
)

/** The readable documents of every kind whose frontmatter is flat. */
export const flatEntries = ({ repo }: Pick<Context, 'repo'>): readonly Entry[] => entriesIn(repo)

export function unknownFields({ kind, fields }: Entry): Field[] {
  const known = keysOf(kind.schema)
  return fields.effective.filter(({ key }) => !known.includes(key))
}

/** The first part of a field that is nested too deep, if the entry's kind sets a limit. */
export const tooDeepIn = ({ kind }: Entry, field: Field | undefined): Value | undefined =>
  kind.schema?.flat && field && excessIn(field.value)

function excessIn(value: Value): Value | undefined {
  if (value.type === 'scalar') return undefined
  if (value.type === 'list') return value.items.find((item) => !asScalar(item))
  return value.fields
    .map(({ value: inner }) => (inner.type === 'mapping' ? inner : excessIn(inner)))
    .find(Boolean)
}
