import { isEmpty } from '../data/value.ts'
import { labelOf } from '../model/kind.ts'
import { agrees } from '../model/path-pattern.ts'
import { quote } from '../util/wording.ts'
import type { Mechanism } from './mechanism.ts'

/** A document's path fits its kind's pattern, and what it states agrees with what the path gives. */
export const paths: Mechanism = {
  faults: ['path'],
  appliesTo: (kind) => kind.path !== undefined,
  *findIn(entry) {
    const { path, kind } = entry
    const values = kind.path?.valuesIn(path)
    if (!values) {
      const message = `the path does not fit ${kind.path?.written ?? ''}, as that of every ${labelOf(kind)} must; rename it`
      yield { fault: 'path', path, entry, message, subject: 'pattern' }
    }
    for (const value of values ?? []) {
      const { key, text } = value
      const field = entry.stated.get(key)
      const stated = entry.stated.text(key)
      if (!field || isEmpty(field.value) || (stated !== undefined && agrees(value, stated))) continue
      const found = stated === undefined ? `a ${field.value.type}` : quote(stated)
      const message = `${key} is ${found}, but the path says ${quote(text)}; change one of them`
      yield { fault: 'path', path, entry, key, message, at: field, subject: key }
    }
  },
}
