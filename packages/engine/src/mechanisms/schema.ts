import type { Fix } from '../checks/check.ts'
import { addEmptyList, setValue } from '../data/edit.ts'
import type { Entry } from '../model/entry.ts'
import type { Repository } from '../model/repository.ts'
import { keysOf } from '../schema/schema.ts'
import { nameOf } from '../schema/violation.ts'
import { lookUp } from '../util/collections.ts'
import { isOneEditFrom } from '../util/wording.ts'
import type { Mechanism } from './mechanism.ts'

/** An entry's fields fit its kind's JSON Schema. */
export const schema: Mechanism = {
  faults: ['required', 'unknown-key', 'empty', 'enum', 'value'],
  appliesTo: (kind) => kind.schema !== undefined,
  *find(kind, repo) {
    for (const entry of repo.entries(kind.name)) {
      for (const { fault, keyword, pointer, text, message, at } of entry.violations) {
        if (text !== undefined && entry.isPlaceholder(text)) continue
        const [key] = pointer
        const isLacking =
          (fault === 'required' || fault === 'empty') && key !== undefined && pointer.length === 1
        // Without list positions, so that adding an item above a faulty one makes no new finding.
        const subject = [
          nameOf(pointer).replace(/\[\d+\]/g, '[]'),
          ...(text === undefined ? [] : [text]),
        ].join(' ')
        const place = isLacking
          ? { at: fault === 'required' ? entry.span : at, fix: addDefault(entry, key, repo) }
          : { at }
        yield { fault, path: entry.path, entry, key, keyword, message, subject, ...place }
      }
    }
  },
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
