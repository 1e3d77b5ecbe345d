// The keys of a file that is one entry: those that it states, and those that its path gives.
import { fieldOf, NOWHERE, type Data, type Field, type Mapping, type Value } from '../data/value.ts'
import type { Document } from '../files/document.ts'
import { LABELS } from '../markdown/labels.ts'
import type { Kind, ParsedEntry } from './kind.ts'
import { agrees, type PathValue } from './path-pattern.ts'

export const NO_KEYS: Mapping = { type: 'mapping', fields: [], ...NOWHERE }

/** Whether its keys are labelled lines in the body. */
export const hasLabels = ({ metadata }: Kind, { format }: Document): boolean =>
  metadata === 'body' && format === 'markdown'

export function metadataOf(kind: Kind, document: Document): ParsedEntry {
  const { root, problem } = statedIn(kind, document)
  const stated = root && kind.isConfigured && /yaml|markdown/.test(document.format) ? withMerges(root) : root
  const values = kind.path?.valuesIn(document.path) ?? []
  const value = values.length > 0 ? withPathValues(stated, values) : stated
  return problem ? { problem, value, stated: NO_KEYS } : { value: value ?? root, stated }
}

function statedIn(kind: Kind, document: Document): Data {
  if (document.problem) return { problem: { reason: 'limit', message: document.problem.message } }
  if (kind.metadata === 'none') return { root: NO_KEYS }
  if (hasLabels(kind, document)) return document.read(LABELS)
  const data = kind.data ? document.read(kind.data) : document.data
  return kind.metadata === 'optional' && data.problem?.reason === 'absent' ? { root: NO_KEYS } : data
}

/** Where the two disagree the path counts, so that one slip does not also break every edge to the document. */
function withPathValues(stated: Value | undefined, values: readonly PathValue[]): Mapping {
  const root = stated?.type === 'mapping' ? stated : NO_KEYS
  const given = values.flatMap((value): Field[] => {
    const own = fieldOf(root, value.key)?.value
    if (own?.type === 'scalar' && agrees(value, own.text)) return []
    const typed = value.isNumber ? { typed: Number(value.text) } : {}
    return [{ key: value.key, value: { type: 'scalar', text: value.text, ...typed, ...NOWHERE }, ...NOWHERE }]
  })
  const kept = root.fields.filter(({ key }) => !given.some((field) => field.key === key))
  return { ...root, fields: [...given, ...kept] }
}

/** YAML's `<<`. A mapping's own keys win, and then those of the earlier merge. */
function withMerges(value: Value): Value {
  if (value.type === 'scalar') return value
  if (value.type === 'list') return { ...value, items: value.items.map(withMerges) }
  const all = value.fields.map((field) => ({ ...field, value: withMerges(field.value) }))
  const fields = all.filter((field) => !mergedBy(field))
  for (const field of all.flatMap((one) => mergedBy(one) ?? []))
    if (!fields.some(({ key }) => key === field.key)) fields.push(field)
  return { ...value, fields }
}

function mergedBy({ key, value }: Field): Field[] | undefined {
  if (key !== '<<') return undefined
  const sources = value.type === 'list' ? value.items : [value]
  return sources.every((source) => source.type === 'mapping')
    ? sources.flatMap(({ fields }) => fields)
    : undefined
}
