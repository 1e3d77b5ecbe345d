import {
  ALL_FAULTS,
  fromRoot,
  isEmpty,
  linesOf,
  locatorFor,
  readJson,
  readPart,
  type Data,
  type Document,
  type Kind,
  type ParsedEntry,
  type Repository,
} from '@agency-lint/engine/rules'
import { DOC, SPEC } from '../documents.ts'
import { REVIEW } from '../reviews.ts'
import { placesOf, settings } from '../settings.ts'
import { DOC_SCHEMA, reviewSchema, SPEC_SCHEMA } from './schemas.ts'

export function reviewKind(repo: Repository): Kind {
  const ledger = repo.document(placesOf(repo).ledger)
  return {
    name: REVIEW,
    files: () => (ledger ? [ledger] : []),
    read: readLedger,
    schema: reviewSchema(repo.optionsOf(settings).categories),
    typing: 'exact',
    id: 'path',
    scope: ({ fields }) => fields.text('category') ?? '',
  }
}

export function documentationKinds(repo: Repository): Kind[] {
  const places = placesOf(repo)
  const registry = repo.document(places.registry)
  if (!registry) return []
  const entries = { files: () => [registry], read: readRegistry, schema: DOC_SCHEMA }
  const specs = repo.filesIn(places.specs).filter((path) => path.endsWith('.yaml'))
  return [
    { ...entries, name: DOC, id: 'id', lifecycle: { key: 'state' } },
    // The same entries by their other unique key.
    {
      ...entries,
      name: 'audit-doc-path',
      id: 'path',
      normalise: fromRoot,
      unreported: [ALL_FAULTS],
    },
    { name: SPEC, files: () => repo.documentsAt(specs), schema: SPEC_SCHEMA },
  ]
}

/** No query: with their positions, the records are several times the size of the file. */
function readLedger({ text }: Document): ParsedEntry[] {
  const locate = locatorFor(text)
  return linesOf(text)
    .filter((line) => line.text.trim() !== '')
    .map((line) => readPart(line, () => readJson(text, line.start, line.end, locate)))
    .map((data) => asRecord(data, 'the line is no JSON object; delete it'))
}

function readRegistry({ data: { root, problem } }: Document): ParsedEntry[] {
  if (problem) return [{ problem }]
  const keys = 'id, path, type, owner and state'
  if (root.type === 'list')
    return root.items.map((item) => asRecord({ root: item }, `the entry is no mapping; give it ${keys}`))
  const message = `the registry is no list; write one "- " item for each document, with ${keys}`
  return isEmpty(root) ? [] : [{ problem: { reason: 'syntax', message, at: root } }]
}

function asRecord({ root, problem }: Data, message: string): ParsedEntry {
  if (problem) return { problem }
  return root.type === 'mapping' ? { value: root } : { problem: { reason: 'syntax', message, at: root } }
}
