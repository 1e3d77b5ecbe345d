// What a new document says: its keys and its sections.
import {
  addEmptyList,
  appendBlock,
  declaredValues,
  formatOf,
  hasLabels,
  insert,
  lineStart,
  lookUp,
  schemasOfKey,
  toList,
  UserError,
  type Document,
  type Fields,
  type Kind,
  type Repository,
  type SectionRule,
} from '@agency-lint/engine'
import { withFrontmatter, withKey } from '../keys.ts'
import { labelsOf, withLabel } from '../labels.ts'
import { edited, looseDocument } from '../loose.ts'
import { nestedValue } from '../nested.ts'
import { headingFor } from '../sections/shape.ts'

const titleOf = (slug: string): string =>
  slug.replace(/[-_]/g, ' ').replace(/^./u, (first) => first.toUpperCase())

/** The kind's template, or else as little as its format allows. */
export function startOf({ template }: Kind, path: string, slug: string, repo: Repository): Document {
  if (template?.problem) throw new UserError(`the template ${template.path} ${template.problem.message}`, 3)
  const blank = { markdown: `# ${titleOf(slug)}\n`, json: '{}\n', yaml: '', toml: '', text: '' }[
    formatOf(path)
  ]
  return looseDocument(path, template?.spliced([]) ?? blank, repo.reader.parser)
}

export const statedIn = (kind: Kind, document: Document): Fields =>
  hasLabels(kind, document) ? labelsOf(document) : document.fields

/** Gives a key its values, which are a list where the schema or the template says so, or where there are several. */
export function withValues(
  kind: Kind,
  start: Document,
  key: string,
  values: readonly string[],
  repo: Repository,
): Document {
  if (kind.metadata === 'none')
    throw new UserError(`the kind has no metadata, so ${key} has no place in ${start.path}`)
  const split = lookUp(kind.edges, key)?.split
  if (hasLabels(kind, start))
    return withLabel(
      start,
      { type: 'set', key, value: values.join(`${(split ?? ',').trim()} `) },
      split,
      repo,
    )

  const isList =
    values.length > 1 ||
    nestedValue(start.fields, key)?.type === 'list' ||
    schemasOfKey(kind.schema, key).some(({ type }) => type === 'array')
  // Nothing edits TOML, or YAML that has no key yet; a first line is right in both.
  if (start.format === 'toml' || (start.format === 'yaml' && start.fields.all.length === 0)) {
    const isToml = start.format === 'toml'
    if (isToml && start.fields.has(key))
      throw new UserError(`${key} of the template cannot be set, since TOML cannot be edited`, 4)
    const line = isToml
      ? `${JSON.stringify(key)} = ${JSON.stringify(isList ? values : (values[0] ?? ''))}\n`.replace(
          /^"([\w-]+)"/,
          '$1',
        )
      : `${JSON.stringify(key.split('.')[0])}:\n`.replace(/^"([a-z][\w-]*)"/i, '$1')
    const begun = edited(start, [insert(isToml ? 0 : start.text.length, line)], repo)
    return isToml ? begun : withValues(kind, begun, key, values, repo)
  }

  const document = withFrontmatter(start, repo)
  if (document.data.problem)
    throw new UserError(`the template cannot be read: ${document.data.problem.message}`, 3)
  if (!isList) return withKey(document, { type: 'set', key, value: values[0] ?? '' }, repo)
  // A list of the template keeps its place.
  const old = nestedValue(document.fields, key)?.type === 'list' ? document.fields.list(key) : []
  if (old.length > 0 && values.length > 0)
    return [
      ...values.map((value) => ({ type: 'append' as const, key, value })),
      ...old
        .filter((value) => !values.includes(value))
        .map((value) => ({ type: 'remove' as const, key, value })),
    ].reduce((now, operation) => withKey(now, operation, repo), document)
  const without = withKey(document, { type: 'unset', key }, repo)
  if (values.length === 0) return edited(without, addEmptyList(without, key), repo)
  return values.reduce((now, value) => withKey(now, { type: 'append', key, value }, repo), without)
}

/** What follows from the declaration and the day. Nothing else is made up. */
export function defaultFor(kind: Kind, key: string, slug: string, today: string): string[] {
  const parts = schemasOfKey(kind.schema, key)
  const declared = parts.map((part) => part.default ?? part.const).find((value) => value !== undefined)
  if (declared !== undefined) return toList<unknown>(declared).map(String)
  const [first] = [
    ...(kind.lifecycle?.order?.flat() ?? []),
    ...Object.keys(kind.lifecycle?.transitions ?? {}),
    ...declaredValues(kind, key),
  ]
  if (key === kind.lifecycle?.key) return toList(first).map(String)
  if (/^(status|state|stage)$/i.test(key) || declaredValues(kind, key).length === 1)
    return declaredValues(kind, key).slice(0, 1)
  if (parts.some(({ format }) => format === 'date')) return [today]
  return /^title$/i.test(key) ? [titleOf(slug)] : key === 'slug' ? [slug] : []
}

/** Each that is missing goes above the next of the list that is there, or else last. */
export function withSections(
  start: Document,
  rules: readonly Required<SectionRule>[],
  repo: Repository,
): Document {
  if (start.format !== 'markdown') return start
  return rules.reduce((document, rule, index) => {
    if (rule.optional || headingFor(document, rule)) return document
    const heading = `${'#'.repeat(rule.level)} ${rule.name}`
    const [next] = rules.slice(index + 1).flatMap((later) => headingFor(document, later)?.start ?? [])
    const { text } = document
    return edited(
      document,
      [next === undefined ? appendBlock(text, heading) : insert(lineStart(text, next), `${heading}\n\n`)],
      repo,
    )
  }, start)
}
