// What the agency layout keeps commands from changing: T4 is frozen, and T3 takes more than one file's edit.
// These go by a file's keys, so they hold wherever it lies.
import {
  globMatcher,
  listOf,
  type Document,
  type Intent,
  type KeyOperation,
  type Repository,
} from '@agency-lint/engine'
import { FROZEN_STATES, OPEN_ONCE_RETIRED, RETIRED } from '../kinds/decisions.ts'
import { changesGeneratedBlock } from './records.ts'

const frozenStateOf = ({ fields }: Document): string | undefined =>
  FROZEN_STATES.find((state) => state === fields.text('adr_status'))

const isKeyOperation = (intent: Intent): intent is KeyOperation =>
  ['set', 'unset', 'append', 'remove'].includes(intent.type)

export function whyLocked(document: Document, intent: Intent, repo: Repository): string | undefined {
  if (isKeyOperation(intent)) return whyKeyLocked(document, intent, repo)
  if (intent.type === 'repoint') return undefined
  const { path } = document
  const state = frozenStateOf(document)
  if (state) return `${path} is ${state}, and so frozen; write a successor record instead`
  if (intent.type === 'rewrite' && intent.after && changesGeneratedBlock(document, intent.after))
    return `${path} has a generated block there (T4); change the records, and run agency-lint adr synthesize`
  if (intent.type === 'reword' && globMatcher('prompts/*/brief.md')(path))
    return `${path} is the request as it was made; edit it by hand`
  return undefined
}

function whyKeyLocked(document: Document, operation: KeyOperation, repo: Repository): string | undefined {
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
export function whyKeepSlug({ path, fields }: Document, slug: string): string | undefined {
  const names = (part: string): boolean => part === slug || part.replace(/^\d{3}-/, '') === slug
  const isWitness =
    fields.text('task_status') === 'done' &&
    fields.list('task_affects_paths').some((changed) => changed.split('/').some(names))
  return isWitness
    ? `${path} is done and names ${slug} in task_affects_paths; keep the slug, or start a new one`
    : undefined
}
