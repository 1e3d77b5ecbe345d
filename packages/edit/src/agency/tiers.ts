// What the agency layout keeps commands from changing: T4 is frozen, and T3 takes more than one file's edit.
// These go by a file's keys, so they hold wherever it lies.
import { listOf, type Document, type Repository } from '@agency-lint/engine'
import type { KeyOperation } from '../keys.ts'

const RETIRED = ['Superseded', 'Deprecated']
const OPEN_ONCE_RETIRED = ['status', 'updated', 'adr_supersedes', 'adr_superseded_by']

export const frozenStateOf = ({ fields }: Document): string | undefined =>
  ['Accepted', ...RETIRED].find((state) => state === fields.text('adr_status'))

/** Why `edit` may not do this to the document. */
export function whyRefused(
  repo: Repository,
  document: Document,
  operation: KeyOperation,
): string | undefined {
  const { path, fields } = document
  const { type, key } = operation
  const sets = (...values: (string | undefined)[]): boolean =>
    type === 'set' && values.includes(operation.value)
  const changes = (wanted: string): boolean =>
    key === wanted && (type === 'set' || type === 'unset') && !sets(fields.text(key))

  const state = frozenStateOf(document)
  const retires =
    (key === 'adr_status' && sets(...RETIRED)) || (key === 'adr_superseded_by' && type === 'append')
  if (state === 'Accepted' && !retires)
    return `M.B.7:adr-accepted-immutable: ${path} is Accepted, so ${key} cannot be changed this way; write a successor record, then set adr_status to ${listOf(RETIRED, 'or')} and append to adr_superseded_by`
  if (state && state !== 'Accepted' && !OPEN_ONCE_RETIRED.includes(key))
    return `${path} is ${state}, so only ${listOf(OPEN_ONCE_RETIRED)} may change (T4); write a new record instead`
  if (fields.text('research_phase') === 'complete' && changes('research_phase') && !sets('archived'))
    return `${path} is complete research, which can only be archived (T4); write a follow-up prompt instead`

  const slug = fields.text('slug')
  const derived = repo.entriesIn(path).map((entry) => entry.kind.defaults?.slug?.value(entry, repo))
  if (slug !== undefined && changes('slug') && !sets(...derived.flat()))
    return `other files may name ${path} by its slug (T3); change it with: agency-lint rename ${slug} NEW`
  return undefined
}

/** A done task that names `slug` among the paths it changed. That is history, which a rename would falsify. */
export function recordsSlug({ fields }: Document, slug: string): boolean {
  const names = (part: string): boolean => part === slug || part.replace(/^\d{3}-/, '') === slug
  return (
    fields.text('task_status') === 'done' &&
    fields.list('task_affects_paths').some((path) => path.split('/').some(names))
  )
}
