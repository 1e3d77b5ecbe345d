import {
  fromRoot,
  isEmpty,
  linesOf,
  locatorFor,
  readJson,
  readPart,
  type Data,
  type Document,
  type Found,
  type Kind,
  type Repository,
} from '@agency-lint/engine/rules'
import { DOC, placesOf, REVIEW, settings, SPEC } from '@agency-lint/rules-audit'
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
    routes: [{ by: 'audit/ledger' }],
  }
}

export function documentationKinds(repo: Repository): Kind[] {
  const places = placesOf(repo)
  const registry = repo.document(places.registry)
  if (!registry) return []
  const entries = { files: () => [registry], read: readRegistry, schema: DOC_SCHEMA }
  const specs = repo.filesIn(places.specs).filter((path) => path.endsWith('.yaml'))
  const by = 'audit/docs-entry'
  return [
    { ...entries, name: DOC, id: 'id', lifecycle: { key: 'state' }, routes: [{ by }] },
    // The same entries by their other unique key.
    {
      ...entries,
      name: 'audit-doc-path',
      id: 'path',
      normalise: fromRoot,
      routes: [{ faults: ['duplicate'], by }, { by: null }],
    },
    {
      name: SPEC,
      files: () => specs.flatMap((path) => repo.document(path) ?? []),
      schema: SPEC_SCHEMA,
      routes: [{ by }],
    },
  ]
}

/** No reading: with their positions, the records are several times the size of the file. */
function readLedger({ text }: Document): Found[] {
  const locate = locatorFor(text)
  return linesOf(text)
    .filter((line) => line.text.trim() !== '')
    .map((line) => readPart(line, () => readJson(text, line.start, line.end, locate)))
    .map((data) => asRecord(data, 'the line is no JSON object; delete it'))
}

function readRegistry({ data: { root, problem } }: Document): Found[] {
  if (problem) return [{ problem }]
  const keys = 'id, path, type, owner and state'
  if (root.type === 'list')
    return root.items.map((item) => asRecord({ root: item }, `the entry is no mapping; give it ${keys}`))
  const message = `the registry is no list; write one "- " item for each document, with ${keys}`
  return isEmpty(root) ? [] : [{ problem: { reason: 'syntax', message, at: root } }]
}

function asRecord({ root, problem }: Data, message: string): Found {
  if (problem) return { problem }
  return root.type === 'mapping' ? { value: root } : { problem: { reason: 'syntax', message, at: root } }
}
