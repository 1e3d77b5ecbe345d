import type { Fix } from '../checks/check.ts'
import { addEmptyList, setValue } from '../data/edit.ts'
import { oneLine } from '../markdown/nodes.ts'
import type { Entry } from '../model/entry.ts'
import type { Repository } from '../model/repository.ts'
import { mayRequire, requirementsOf, since, type InForce } from '../model/requirements.ts'
import { descriptionOf } from '../model/vocabulary.ts'
import { keysOf } from '../schema/schema.ts'
import { nameOf, type Violation } from '../schema/violation.ts'
import { lookUp } from '../util/collections.ts'
import { remember } from '../util/memo.ts'
import { isOneEditFrom, listOf } from '../util/wording.ts'
import type { Fault, Mechanism } from './mechanism.ts'

/** An entry's fields fit its kind's JSON Schema. */
export const schema: Mechanism = {
  faults: ['required', 'unknown-key', 'empty', 'enum', 'value'],
  appliesTo: (kind) => mayRequire(kind, 'schema'),
  *findIn(entry, repo) {
    // A value is reported once, however many schemas it breaks.
    const faults = new Map<string, Fault>()
    for (const part of requirementsOf(entry)) {
      for (const violation of part.schema ? entry.violationsOf(part.schema) : []) {
        if (violation.text !== undefined && entry.isPlaceholder(violation.text)) continue
        remember(faults, JSON.stringify(violation.pointer), () => faultOf(violation, entry, part, repo))
      }
    }
    yield* faults.values()
  },
}

function faultOf(violation: Violation, entry: Entry, part: InForce, repo: Repository): Fault {
  const { fault, keyword, pointer, text, at } = violation
  const [key] = pointer
  const isLacking = (fault === 'required' || fault === 'empty') && key !== undefined && pointer.length === 1
  // Without list positions, so that adding an item above a faulty one makes no new finding.
  const subject = [nameOf(pointer).replace(/\[\d+\]/g, '[]'), ...(text === undefined ? [] : [text])].join(' ')
  const place = isLacking
    ? { at: fault === 'required' ? entry.span : at, fix: addDefault(entry, key, repo) }
    : { at }

  // A preset's checks have their own words for these.
  const own = entry.kind.isConfigured ? violation : undefined
  const because = listOf([part.because ?? [], own?.because ?? []].flat())
  const stated = own && (own.description ?? (isLacking ? descriptionOf(entry.kind.schema, key) : undefined))
  const about = stated && oneLine(stated).replace(/\.$/, '')
  const message = `${violation.message}${since(because)}${about ? ` (${about})` : ''}`
  const remark = [about, because && `needed since ${because}`].filter(Boolean).join('; ')
  return { fault, path: entry.path, entry, key, keyword, message, remark, subject, ...place }
}

function addDefault(entry: Entry, key: string, repo: Repository): Fix[] {
  const rule = lookUp(entry.kind.defaults, key)
  const value = rule?.value(entry, repo)
  // A key that is only misspelt has a value already, which a default would hide.
  const known = keysOf(entry.kind.schema)
  const isMisspelt = entry.fields.all.some(
    (field) => !known.includes(field.key) && isOneEditFrom(field.key, key),
  )
  const isEmptyAlready = Array.isArray(value) && entry.fields.has(key)
  if (!rule || value === undefined || isMisspelt || isEmptyAlready) return []
  const { document } = entry
  const splices: Fix['splices'] = () =>
    typeof value === 'string' ? setValue(document, key, value) : addEmptyList(document, key)
  return [
    {
      title: `add ${key}: ${typeof value === 'string' ? value : '[]'}`,
      isInferred: rule.isInferred,
      key,
      splices,
    },
  ]
}
