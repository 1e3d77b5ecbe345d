import {
  basename,
  defineQuery,
  fromPlain,
  itemsAt,
  valueAt,
  type CachedQuery,
  type Data,
  type Document,
  type ParsedEntry,
  type Repository,
  type Value,
} from '@agency-lint/engine/rules'
import { FILE_ID } from '../tasks.ts'

/** Holds an id that a task writes although its file's name gives another. */
export const WRITTEN_ID = 'id as written'

/** ClawTeam reads `blocked_by` as `blockedBy`, and so on, but not inside `metadata`. Of both, the latter counts. */
function camelCased(value: Value): Value {
  if (value.type === 'list') return { ...value, items: value.items.map(camelCased) }
  if (value.type === 'scalar') return value
  const written = new Set(value.fields.map(({ key }) => key))
  const fields = value.fields.map((field) => {
    const key = field.key.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase())
    return {
      ...field,
      key: written.has(key) ? field.key : key,
      value: key === 'members' ? camelCased(field.value) : field.value,
    }
  })
  return { ...value, fields }
}

export const CAMEL_CASED = defineQuery('team-board/camel-cased', ({ data }): Data =>
  data.problem ? data : { root: camelCased(data.root) },
)

/** A task is known by the name of its file, less `prefix`, so a broken one hides no other fault. */
export const readTask =
  (prefix: string, spelling?: CachedQuery<Data>) =>
  (document: Document, repo: Repository): ParsedEntry[] => {
    const { path, data, fields } = document
    const { root, problem } = spelling ? document.read(spelling) : data
    const name = basename(path)
    const written = fields.text('id')
    const isUnclaimed =
      written !== undefined && !repo.hasFile(`${path.slice(0, -name.length)}${prefix}${written}.json`)
    const ids = fromPlain({
      [FILE_ID]: name.slice(prefix.length, -'.json'.length),
      [WRITTEN_ID]: isUnclaimed ? written : '',
    })
    if (root?.type !== 'mapping' || ids.type !== 'mapping')
      return [
        {
          value: ids,
          problem: problem ?? { reason: 'syntax', message: 'a task must be a JSON object', at: root },
        },
      ]
    return [{ value: { ...root, fields: [...root.fields, ...ids.fields] } }]
  }

/** Of a team, or of a template. */
export function readMembers(document: Document): ParsedEntry[] {
  if (document.format === 'json') return itemsAt('members')({ data: document.read(CAMEL_CASED) })
  const leader = valueAt(document.data.root, ['template', 'leader'])
  return [
    leader ? { value: leader } : { problem: { reason: 'absent', message: 'the leader is unknown' } },
    ...itemsAt('template', 'agents')(document),
  ]
}
