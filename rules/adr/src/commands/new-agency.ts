// A new record in the agency layout. It starts as Proposed, and so retires nothing and adds no rule.
import {
  addEntry,
  appendItem,
  codePoints,
  doubleQuoted,
  escapeMarkdown,
  UserError,
  type Entry,
  type Repository,
} from '@agency-lint/engine'
import { indexEntry } from '../agency/index-entry.ts'
import { AGENCY_FOLDER, agencyRecords } from '../agency/records.ts'
import { agencyIndex } from '../indexes.ts'
import { nextNumber } from '../numbering.ts'
import {
  alreadySuperseded,
  asHeading,
  bodyOf,
  CONSEQUENCES,
  MADR_SECTIONS,
  predecessorAmong,
  refuseRepeat,
  type Draft,
  type PlannedRecord,
} from './draft.ts'

const LONGEST_SUMMARY = 240

export function startAgencyRecord(repo: Repository, draft: Draft): PlannedRecord {
  const { summary, supersedes } = draft
  if (codePoints(summary) > LONGEST_SUMMARY)
    throw new UserError(
      `--summary has ${codePoints(summary)} characters, and a record's may have ${LONGEST_SUMMARY}`,
    )
  const records = agencyRecords(repo)
  refuseRepeat(records, draft)
  const old =
    supersedes === undefined ? undefined : supersedable(predecessorAmong(records, supersedes, AGENCY_FOLDER))

  const number = nextNumber(repo, AGENCY_FOLDER, { series: '', digits: '0000' })
  if (number.length > 4)
    throw new UserError(`${AGENCY_FOLDER} has a record 9999, and ids have four digits; renumber it`, 4)
  const [id, slug] = [`ADR-${number}`, `${number}-${draft.slug}`]
  const path = `${AGENCY_FOLDER}/${slug}.md`
  const frontmatter = [
    '---',
    'type: adr',
    'status: draft',
    `slug: ${slug}`,
    `summary: ${doubleQuoted(summary)}`,
    `created: ${repo.today}`,
    `updated: ${repo.today}`,
    `adr_id: ${id}`,
    'adr_status: Proposed',
    ...(old ? ['adr_supersedes:', `  - ${old.id ?? ''}`] : []),
    '---',
  ]
  const text = bodyOf([
    frontmatter.join('\n'),
    asHeading(`${id} — ${escapeMarkdown(summary)}`),
    ...MADR_SECTIONS,
    ['## Consequences', CONSEQUENCES],
  ])

  const files = new Map<string, Uint8Array>([[path, new TextEncoder().encode(text)]])
  const index = agencyIndex(repo)
  if (index) {
    const entry = addEntry(index.document, index.rows.at(-1)?.row.at, indexEntry(path, summary, 'Proposed'))
    files.set(index.path, index.document.spliced([entry]))
  }
  if (!old) return { path, plan: { files } }
  files.set(old.path, old.document.spliced(appendItem(old.document, 'adr_superseded_by', id)))
  return {
    path,
    plan: { files },
    note: `${old.path} names ${id} as its successor; set it to Superseded when ${id} is Accepted`,
  }
}

function supersedable(record: Entry): Entry {
  if (record.state === 'Superseded') throw alreadySuperseded(record.path)
  if (record.id !== undefined && record.knows('adr_superseded_by')) return record
  throw new UserError(
    `the frontmatter of ${record.path} has a fault; fix what \`agency-lint adr validate\` reports first`,
    3,
  )
}
