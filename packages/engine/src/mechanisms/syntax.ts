import type { Fix } from '../checks/check.ts'
import { removeFields } from '../data/edit.ts'
import { doubleQuoted } from '../data/format-scalar.ts'
import { UNSPACED } from '../data/recover.ts'
import { asScalar, type Field, type Scalar, type Value } from '../data/value.ts'
import type { Entry } from '../model/entry.ts'
import { replace } from '../text/splice.ts'
import { groupBy } from '../util/collections.ts'
import { quote } from '../util/wording.ts'
import type { Fault, Mechanism } from './mechanism.ts'

/** An entry can be read, and any other YAML reader would read it the same. */
export const syntax: Mechanism = {
  faults: ['unreadable', 'recovered', 'repeated-key'],
  appliesTo: () => true,
  *findIn(entry) {
    const { path, problem } = entry
    // What is past a limit, or no text at all, is the input pack's to report.
    if (problem && problem.reason !== 'limit') {
      yield {
        fault: 'unreadable',
        path,
        entry,
        message: problem.message,
        at: problem.at,
        subject: 'unreadable',
        despiteUnreadable: true,
      }
    }
    if (!problem) yield* [...recovered(entry), ...repeated(entry)]
  },
}

function* recovered(entry: Entry): Iterable<Fault> {
  const { path } = entry
  for (const field of entry.fields.all) {
    const { key, value } = field
    const items = value.type === 'list' ? value.items : [value]
    const pairs = entry.kind.typing === 'lenient' ? pairsIn(value) : []
    if (!field.recovered && pairs.length === 0) continue
    const scalars = (field.recovered ? items : pairs)
      .flatMap((item) => asScalar(item) ?? [])
      .filter(({ text }) => text !== '')
    const shown = scalars.length === 1 || !field.recovered ? ` ${quote(scalars[0]?.text ?? '')}` : ''
    const cause = field.recovered
      ? `${key} is not valid YAML (${field.recovered})`
      : `YAML reads an item of ${key} as a mapping`
    const isUnspaced = field.recovered === UNSPACED && value.type === 'scalar'
    const message = `${cause}; ${isUnspaced ? 'put one there' : `put the value${shown} in double quotes`}`
    yield {
      fault: 'recovered',
      path,
      entry,
      key,
      message,
      at: field,
      subject: key,
      fix: isUnspaced ? spacing(field) : quoting(field, scalars),
    }
  }
}

/** The list items such as `- a.py: new`, which are taken as text. */
function pairsIn(value: Value): Value[] {
  if (value.type === 'list') return value.items.filter((item) => item.type === 'mapping' && item.asText)
  return value.type === 'mapping' ? value.fields.flatMap((field) => pairsIn(field.value)) : []
}

function quoting({ key }: Field, scalars: Scalar[]): Fix[] {
  const splices: Fix['splices'] = () => scalars.map((scalar) => replace(scalar, doubleQuoted(scalar.text)))
  return scalars.length > 0 ? [{ title: `quote ${key}`, key, splices }] : []
}

function spacing({ key, start, value }: Field): Fix {
  const splices: Fix['splices'] = () => [replace({ start: start + key.length, end: value.start }, ': ')]
  return { title: `put a space after ${key}:`, key, splices }
}

function* repeated(entry: Entry): Iterable<Fault> {
  const { path, document, fields, kind } = entry
  if (fields.all.length === fields.effective.length) return
  for (const [key, same] of groupBy(fields.all, (field) => field.key)) {
    if (same.length === 1) continue
    const message = `${key} occurs ${same.length} times, and strict YAML readers refuse that; keep the last, which is the one that counts`
    const fix = {
      title: `delete all but the last ${key}`,
      key,
      splices: () => removeFields(document, same.slice(0, -1)),
    }
    yield {
      fault: 'repeated-key',
      path,
      entry,
      key,
      message,
      at: same[0],
      subject: key,
      fix: kind.read ? [] : fix,
    }
  }
}
